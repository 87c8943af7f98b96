// kind: bug
// want: 3:[a, b, c]
// fix: exact
// about: the source flattens a list of streams
import java.util.List;
import java.util.stream.Stream;

public class ShardMerge {
  static String merge(List<Stream<String>> shards) {
    Stream<String> all = shards.stream().flatMap(shard -> shard);
    long n = all.count();
    return n + ":" + all.toList();
  }

  public static String run() throws Exception {
    return merge(List.of(Stream.of("a", "b"), Stream.of("c")));
  }
}
