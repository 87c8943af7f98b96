import java.util.*;

class ObservedIterator {
  void theCallerOwnsIt(Iterator<String> names) {
    List<String> all = new ArrayList<>();
    names.forEachRemaining(all::add);
    for (String name : all) {
      if (name.isEmpty()) break;
    }
  }

  int allIsReadEitherWay(Iterator<String> names) {
    int letters = 0;
    // finding: [CollectBeforeTraversal] 'names' is drained into a list only to be read once by the loop on line 17 (sure fix: loop over it directly)
    List<String> all = new ArrayList<>();
    names.forEachRemaining(all::add);
    for (String name : all) {
      letters += name.length();
    }
    return letters;
  }

  boolean laterCodeAsksIt(List<String> all) {
    Iterator<String> names = all.iterator();
    List<String> rest = new ArrayList<>();
    names.forEachRemaining(rest::add);
    for (String name : rest) {
      if (name.isEmpty()) break;
    }
    return names.hasNext();
  }
}
