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

  private final Map<Integer, Integer> levels = new HashMap<>();

  void theCurrentKeyInAHelperThatMayComeBack() {
    for (int control : levels.keySet()) {
      set(control);
    }
  }

  void set(int control) {
    if (control < 0) {
      theCurrentKeyInAHelperThatMayComeBack();
    }
    levels.put(control, 0);
  }

  void aFunctionThatRemoves(Map<String, Integer> scores) {
    for (String name : scores.keySet()) {
      // finding: [MutationDuringIteration] 'scores' is changed by compute() while the loop on line 33 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      scores.compute(name, (key, score) -> score > 0 ? score : null);
    }
  }
}
