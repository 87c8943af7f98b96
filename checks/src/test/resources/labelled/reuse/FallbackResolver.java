// kind: clean
// want: m1 home
// about: the lambdas of map and orElseGet each use the stream but only one runs
import java.util.Optional;
import java.util.stream.Stream;

public class FallbackResolver {
  static String resolve(Optional<String> prefix, Stream<String> mirrors) {
    return prefix
        .map(p -> mirrors.filter(mirror -> mirror.startsWith(p)).findFirst().orElse("none"))
        .orElseGet(() -> mirrors.findFirst().orElse("none"));
  }

  private static Stream<String> configured() {
    return Stream.of("home", "m1", "m2");
  }

  public static String run() throws Exception {
    String preferred = resolve(Optional.of("m"), configured());
    String plain = resolve(Optional.empty(), configured());
    return preferred + " " + plain;
  }
}
