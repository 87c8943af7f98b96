import java.util.*;

class KeyPresence {
  void aLookupThatNeedsTheKey(Map<String, Integer> counts) {
    for (String name : counts.keySet()) {
      counts.put("total", counts.get("total") + 1);
    }
  }

  void aTest(Map<String, Integer> counts, String other) {
    for (String name : counts.keySet()) {
      if (counts.containsKey(other)) {
        counts.put(other, 0);
      }
    }
  }

  void keysFromOtherData(Map<String, Integer> counts, List<String> votes) {
    for (String name : counts.keySet()) {
      for (String vote : votes) {
        counts.merge(vote, 1, Integer::sum);
      }
    }
  }

  void noSignOfTheKey(Map<String, Integer> counts) {
    for (String name : counts.keySet()) {
      // finding: [MutationDuringIteration] 'counts' is changed by put() while the loop on line 27 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      counts.put("total", 1);
    }
  }
}
