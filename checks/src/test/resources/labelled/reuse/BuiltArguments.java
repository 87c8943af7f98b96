// kind: bug
// want: 2: -v -q
// fix: exact
// about: a Stream.Builder's stream is used twice, and build() cannot be called again
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class BuiltArguments {
  static String describe(boolean quiet) {
    Stream.Builder<String> builder = Stream.builder();
    builder.add("-v");
    if (quiet) {
      builder.add("-q");
    }
    Stream<String> flags = builder.build();
    long count = flags.count();
    return count + ": " + flags.collect(Collectors.joining(" "));
  }

  public static String run() throws Exception {
    return describe(true);
  }
}
