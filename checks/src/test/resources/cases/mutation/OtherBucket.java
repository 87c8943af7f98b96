import com.google.common.collect.*;
import java.util.*;

class OtherBucket {
  void anotherKey(Multimap<String, String> pets) {
    for (String pet : pets.get("Ann")) {
      pets.put("Bob", pet);
    }
  }

  void oneOfSeveralValues(ListMultimap<String, String> pets) {
    for (String owner : pets.keySet()) {
      if (pets.get(owner).size() > 1) {
        pets.get(owner).remove(0);
      }
    }
  }

  void theSameKey(Multimap<String, String> pets) {
    for (String pet : pets.get("Ann")) {
      // finding: [MutationDuringIteration] 'pets' is changed by put() while the loop on line 20 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      pets.put("Ann", pet + " jr");
    }
  }
}
