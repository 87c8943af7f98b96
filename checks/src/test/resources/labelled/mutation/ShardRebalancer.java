// kind: bug
// want: {n2=[s9, s1, s2, s3]}
// fix: exact
// about: a Multimap is changed while one key's live view is looped over
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.Collection;
import java.util.List;

public class ShardRebalancer {
  private final Multimap<String, String> placement = LinkedHashMultimap.create();

  private Collection<String> shardsOn(String node) {
    return placement.get(node);
  }

  void evacuate(String from, String to) {
    for (String shard : shardsOn(from)) {
      placement.remove(from, shard);
      placement.put(to, shard);
    }
  }

  public static String run() throws Exception {
    ShardRebalancer cluster = new ShardRebalancer();
    cluster.placement.putAll("n1", List.of("s1", "s2", "s3"));
    cluster.placement.put("n2", "s9");
    cluster.evacuate("n1", "n2");
    return cluster.placement.toString();
  }
}
