// kind: clean
// want: {b=[2]}
// about: the inner loop's list is dropped from the map by the outer iterator while it is visited
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class EmptyBucketRemoval {
  static void unsubscribe(Map<String, List<Integer>> topics, int id) {
    for (Iterator<List<Integer>> buckets = topics.values().iterator(); buckets.hasNext(); ) {
      List<Integer> bucket = buckets.next();
      for (Iterator<Integer> ids = bucket.iterator(); ids.hasNext(); ) {
        if (ids.next() == id) {
          ids.remove();
          if (bucket.isEmpty()) {
            buckets.remove();
          }
        }
      }
    }
  }

  public static String run() throws Exception {
    Map<String, List<Integer>> topics = new TreeMap<>();
    topics.put("a", Lists.newArrayList(1));
    topics.put("b", Lists.newArrayList(1, 2));
    unsubscribe(topics, 1);
    return topics.toString();
  }
}
