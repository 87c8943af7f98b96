// kind: bug
// want: eu-1
// fix: exact
// about: findFirst falls back to the same stream inside Optional.or
import java.util.List;
import java.util.stream.Stream;

public class MirrorFallback {
  static String pick(List<String> mirrors, String region) {
    Stream<String> all = mirrors.stream();
    return all.filter(mirror -> mirror.startsWith(region))
        .findFirst()
        .or(() -> all.findFirst())
        .orElse("none");
  }

  public static String run() throws Exception {
    return pick(List.of("eu-1", "us-1"), "asia");
  }
}
