import java.util.*;
import java.util.stream.*;

class HolderNamedOnPurpose {
  void besideItsElement(Iterator<String> names) {
    while (names.hasNext()) {
      System.out.println(names.next().length() + " from iterator " + names);
    }
  }

  void labelled(Iterator<String> names) {
    while (names.hasNext()) {
      String name = names.next();
      System.out.println("no match in iterator " + names);
    }
  }

  long aStreamThatStaysInUse(Stream<String> names) {
    System.out.println("counting " + names);
    return names.count();
  }

  void meantAsTheElement(Iterator<String> names) {
    while (names.hasNext()) {
      String name = names.next();
      // finding: [HolderAsElement] 'names' is an iterator, so the text gets its class name; use the element that it gives (sure fix: use the element)
      System.out.println("no match for " + names);
    }
  }
}
