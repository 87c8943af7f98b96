// kind: clean
// want: [1, 2] [3, 4]
// about: trySplit hands off a prefix and each half is drained once
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.StreamSupport;

public class HalvedWork {

  public static String run() throws Exception {
    Spliterator<Integer> rest = Arrays.asList(1, 2, 3, 4).spliterator();
    Spliterator<Integer> prefix = rest.trySplit();
    List<Integer> first = new ArrayList<>();
    prefix.forEachRemaining(first::add);
    return first + " " + StreamSupport.stream(rest, false).toList();
  }
}
