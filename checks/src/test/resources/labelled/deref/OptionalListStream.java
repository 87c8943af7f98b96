// kind: clean
// want: [a, b] 0
// about: Stream.of(list) is filtered as a whole and flattened later
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

public class OptionalListStream {
  record Order(boolean released, List<String> lines) {}

  static List<String> shippable(Order order) {
    Stream<List<String>> whole = Stream.of(order.lines());
    return whole
        .filter(lines -> order.released() && lines.size() < 10)
        .flatMap(Collection::stream)
        .toList();
  }

  public static String run() throws Exception {
    List<String> ready = shippable(new Order(true, List.of("a", "b")));
    List<String> held = shippable(new Order(false, List.of("c")));
    return ready + " " + held.size();
  }
}
