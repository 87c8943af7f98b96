// kind: bug
// want: [3]
// fix: exact
// about: an int sum is looked up among Long keys
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

public class SequenceGapFinder {
  private final Map<Long, String> received = new HashMap<>();

  List<Integer> gaps(int count) {
    return IntStream.range(0, count)
        .filter(offset -> !received.containsKey(offset + 1))
        .mapToObj(offset -> offset + 1)
        .toList();
  }

  public static String run() throws Exception {
    SequenceGapFinder stream = new SequenceGapFinder();
    stream.received.put(1L, "a");
    stream.received.put(2L, "b");
    stream.received.put(4L, "d");
    return stream.gaps(4).toString();
  }
}
