// kind: clean
// want: [a]
// about: a stream is consumed for an exception's message, or else returned as a list
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class FailureDetailStream {
  static List<String> resolve(List<String> names, boolean frozen) {
    Stream<String> wanted = names.stream().distinct();
    if (frozen) {
      String detail = wanted.collect(Collectors.joining(", "));
      fail(detail);
    } else {
      return wanted.toList();
    }
    return List.of();
  }

  private static void fail(String detail) {
    throw new IllegalStateException("cannot resolve " + detail);
  }

  public static String run() throws Exception {
    return resolve(List.of("a", "a"), false).toString();
  }
}
