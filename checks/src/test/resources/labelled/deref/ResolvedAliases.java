// kind: bug
// want: [list]
// fix: exact
// about: a null filter on a stream of Optionals lets the empty ones reach get()
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

public class ResolvedAliases {
  private final Map<String, String> aliases = Map.of("ll", "list");

  private Optional<String> resolve(String word) {
    return Optional.ofNullable(aliases.get(word));
  }

  List<String> expand(List<String> words) {
    return words.stream().map(this::resolve).filter(Objects::nonNull).map(Optional::get).toList();
  }

  public static String run() throws Exception {
    return new ResolvedAliases().expand(List.of("zz", "ll")).toString();
  }
}
