// kind: bug
// want: Hi Bo;
// fix: exact
// about: an Optional is formatted after an isEmpty() guard that continues
import java.util.List;
import java.util.Optional;

public class NicknameBadges {
  static String badges(List<Optional<String>> nicknames) {
    StringBuilder out = new StringBuilder();
    for (Optional<String> nickname : nicknames) {
      if (nickname.isEmpty()) {
        continue;
      }
      out.append(String.format("Hi %s;", nickname));
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return badges(List.of(Optional.empty(), Optional.of("Bo")));
  }
}
