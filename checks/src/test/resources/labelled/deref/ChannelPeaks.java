// kind: clean
// want: [5, 9]
// about: Stream.of is given a two-dimensional int array and rightly yields its rows
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class ChannelPeaks {
  static List<Integer> peaks(int[][] channels) {
    return Stream.of(channels).map(row -> IntStream.of(row).max().orElse(0)).toList();
  }

  public static String run() throws Exception {
    return peaks(new int[][] {{1, 5}, {9, 2}}).toString();
  }
}
