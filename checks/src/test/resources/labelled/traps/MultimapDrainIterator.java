// kind: bug
// want: a=[1, 2];b=[3];
// fix: exact
// about: takes the buckets, then resets
import java.util.*;
import com.google.common.collect.*;

public class MultimapDrainIterator {
  public static String run() {
    ListMultimap<String, Integer> pending = LinkedListMultimap.create();
    pending.put("a", 1); pending.put("a", 2); pending.put("b", 3);
    Iterator<Map.Entry<String, Collection<Integer>>> batches = pending.asMap().entrySet().iterator();
    pending.clear();
    StringBuilder out = new StringBuilder();
    while (batches.hasNext()) {
      out.append(batches.next()).append(';');
    }
    return out.toString();
  }
}
