// kind: bug
// want: 1
// fix: exact
// about: an element is compared with an Optional field that may be empty
import java.util.List;
import java.util.Objects;
import java.util.Optional;

public class PreferredDialect {
  private Optional<String> preferred = Optional.empty();

  int matches(List<String> dialects) {
    int matches = 0;
    for (String dialect : dialects) {
      if (Objects.equals(dialect, preferred)) {
        matches++;
      }
    }
    return matches;
  }

  public static String run() throws Exception {
    PreferredDialect settings = new PreferredDialect();
    int before = settings.matches(List.of("h2", "pg"));
    settings.preferred = Optional.of("pg");
    return "" + (before + settings.matches(List.of("h2", "pg")));
  }
}
