// kind: bug
// want: 3 c
// fix: exact
// about: a Supplier returns one captured stream and is asked twice
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class SupplierShell {

  public static String run() throws Exception {
    List<String> codes = List.of("a", "c", "b");
    Stream<String> stream = codes.stream();
    Supplier<Stream<String>> again = () -> stream;
    long count = again.get().count();
    return count + " " + again.get().max(Comparator.naturalOrder()).orElseThrow();
  }
}
