import com.google.common.collect.*;
import java.util.*;

class ObservedIterator {
  void theCallerOwnsIt(Enumeration<String> names) {
    for (String name : Collections.list(names)) {
      if (name.isEmpty()) break;
    }
  }

  int allIsReadEitherWay(Enumeration<String> names) {
    int letters = 0;
    // finding: [CollectBeforeTraversal] 'names' is drained into a list only to be read once by the loop on line 14 (sure fix: loop over it directly)
    for (String name : Collections.list(names)) {
      letters += name.length();
    }
    return letters;
  }

  boolean laterCodeAsksIt(List<String> all) {
    Iterator<String> names = all.iterator();
    for (String name : Lists.newArrayList(names)) {
      if (name.isEmpty()) break;
    }
    return names.hasNext();
  }
}
