// kind: bug
// want: [3, 5]
// fix: exact
// about: a stream is zipped with a skip of itself
import com.google.common.collect.Streams;
import java.util.List;
import java.util.stream.Stream;

public class NeighbourDeltas {
  static List<Integer> deltas(List<Integer> readings) {
    Stream<Integer> values = readings.stream();
    return Streams.zip(values, values.skip(1), (a, b) -> b - a).toList();
  }

  public static String run() throws Exception {
    return deltas(List.of(1, 4, 9)).toString();
  }
}
