// kind: clean
// want: [a, b, c]
// about: a variable declared outside the loop gets another shard's iterator in each round
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class ShardCursorMap {
  static List<String> gather(Map<Integer, List<String>> shards) {
    List<String> all = new ArrayList<>();
    Iterator<String> cursor;
    for (List<String> shard : shards.values()) {
      for (cursor = shard.iterator(); cursor.hasNext(); ) {
        all.add(cursor.next());
      }
    }
    return all;
  }

  public static String run() throws Exception {
    return gather(new TreeMap<>(Map.of(1, List.of("a"), 2, List.of("b", "c")))).toString();
  }
}
