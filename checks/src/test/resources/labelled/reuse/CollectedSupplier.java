// kind: clean
// want: 2 a
// about: a stream parameter is collected once and the Supplier streams the list
import java.util.function.Supplier;
import java.util.stream.Stream;

public class CollectedSupplier {
  static String describe(Stream<String> input) {
    Supplier<Stream<String>> again = input.toList()::stream;
    return again.get().count() + " " + again.get().findFirst().orElse("");
  }

  public static String run() throws Exception {
    return describe(Stream.of("a", "b"));
  }
}
