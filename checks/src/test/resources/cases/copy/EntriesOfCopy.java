import java.util.*;

class EntriesOfCopy {
  List<Object> entriesAreKept(Map<String, Integer> ages) {
    List<Object> kept = new ArrayList<>();
    for (var entry : new LinkedHashMap<>(ages).entrySet()) {
      kept.add(entry);
    }
    return kept;
  }

  int entriesAreRead(Map<String, Integer> ages) {
    int sum = 0;
    // finding: [CopyBeforeTraversal] 'ages' is copied only to be read once by the loop on line 15; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (var entry : new LinkedHashMap<>(ages).entrySet()) {
      sum += entry.getValue();
    }
    return sum;
  }
}
