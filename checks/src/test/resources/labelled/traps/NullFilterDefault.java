// kind: clean
// want: A?
// fix: exact
// about: a redundant null filter ahead of a default
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

public class NullFilterDefault {
  static Optional<String> find(String k) { return k.equals("a") ? Optional.of("A") : Optional.empty(); }

  public static String run() {
    List<Optional<String>> found = Stream.of("a", "z").map(NullFilterDefault::find).filter(Objects::nonNull).toList();
    StringBuilder out = new StringBuilder();
    for (Optional<String> f : found) out.append(f.orElse("?"));
    return out.toString();
  }
}
