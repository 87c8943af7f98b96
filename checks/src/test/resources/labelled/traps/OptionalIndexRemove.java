// kind: bug
// want: [5, 7]
// fix: exact
// about: an OptionalInt position removed from numbers
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

public class OptionalIndexRemove {
  public static String run() {
    List<Integer> xs = new ArrayList<>(List.of(5, -4, 7));
    OptionalInt index = IntStream.range(0, xs.size()).filter(i -> xs.get(i) < 0).findFirst();
    if (index.isPresent()) xs.remove(index);
    return xs.toString();
  }
}
