// kind: clean
// want: 6
// about: an array of streams is consumed one element per round
import java.util.stream.IntStream;

public class PerShardStreams {

  public static String run() throws Exception {
    IntStream[] shards = {IntStream.of(1, 2), IntStream.of(3)};
    int total = 0;
    for (int i = 0; i < shards.length; i++) {
      total += shards[i].sum();
    }
    return "" + total;
  }
}
