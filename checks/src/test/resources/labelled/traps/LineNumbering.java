// kind: bug
// want: 3 [1:a, 2:b]
// fix: exact
// about: a numbering function from a factory is held in a local
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

public class LineNumbering {
  static UnaryOperator<String> numbering() {
    AtomicInteger next = new AtomicInteger();
    return line -> next.incrementAndGet() + ":" + line;
  }
  static String listing(List<String> lines) {
    UnaryOperator<String> number = numbering();
    Stream<String> numbered = lines.stream().map(number);
    int width = numbered.mapToInt(String::length).max().orElse(0);
    return width + " " + numbered.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(listing(List.of("a", "b")));
  }
}
