// kind: bug
// want: [[x], []] [[], []]
// fix: exact
// about: a stream of empty buckets fills two tables
import java.util.*;
import java.util.stream.*;

public class TwoBucketTables {
  public static String run() {
    Stream<List<String>> emptyBuckets = Stream.<List<String>>generate(ArrayList::new).limit(2);
    List<List<String>> incoming = emptyBuckets.toList();
    List<List<String>> outgoing = emptyBuckets.toList();
    incoming.get(0).add("x");
    return incoming + " " + outgoing;
  }
}
