import com.google.common.collect.Lists;
import java.util.*;

class LazySource {
  void anyIterable(Iterable<String> lines, StringBuilder out) {
    for (String line : Lists.newArrayList(lines)) {
      out.append(line);
    }
  }

  void aCollection(Collection<String> lines, StringBuilder out) {
    // finding: [CopyBeforeTraversal] 'lines' is copied only to be read once by the loop on line 13; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String line : Lists.newArrayList(lines)) {
      out.append(line);
    }
  }
}
