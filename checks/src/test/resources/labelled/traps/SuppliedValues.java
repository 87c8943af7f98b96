// kind: bug
// want: 2 [1, 2]
// fix: exact
// about: map(Supplier::get) over wildcard suppliers
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class SuppliedValues {
  static <T> String resolve(List<Supplier<? extends T>> suppliers) {
    Stream<T> values = suppliers.stream().map(Supplier::get);
    long n = values.count();
    List<T> all = values.toList();
    return n + " " + all;
  }

  public static String run() throws Exception {
    return String.valueOf(SuppliedValues.<Integer>resolve(List.of(() -> 1, () -> 2)));
  }
}
