import java.util.*;
import java.util.function.*;

class VisitedKey {
  void theCurrentKey(Map<String, Integer> scores) {
    for (String name : scores.keySet()) {
      scores.put(name, 0);
    }
  }

  void theCurrentElement(Set<String> names) {
    for (String name : names) {
      names.add(name);
    }
  }

  void aFunctionThatRemoves(Map<String, Integer> scores) {
    for (String name : scores.keySet()) {
      // finding: [MutationDuringIteration] 'scores' is changed by compute() while the loop on line 18 iterates over it; the next step can throw ConcurrentModificationException
      scores.compute(name, (key, score) -> score > 0 ? score : null);
    }
  }
}
