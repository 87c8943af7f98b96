// kind: bug
// want: 2
// fix: exact
// about: Stream.of over a long array makes a stream of one array
import java.util.stream.Stream;

public class DistinctShardCount {
  record Batch(String topic, long[] shardIds) {}

  static long fanOut(Batch batch) {
    if (batch.shardIds().length == 0) {
      return 0;
    }
    return Stream.of(batch.shardIds()).distinct().count();
  }

  static boolean needsCoordinator(Batch batch) {
    return fanOut(batch) > 1;
  }

  public static String run() throws Exception {
    Batch batch = new Batch("orders", new long[] {4, 4, 9});
    return needsCoordinator(batch) ? "" + fanOut(batch) : "single";
  }
}
