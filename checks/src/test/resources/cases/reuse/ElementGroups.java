import java.util.*;

class ElementGroups {
  void aCheckOfThisList(List<String> pairs, List<String> out) {
    if (pairs.size() % 2 != 0) {
      throw new IllegalArgumentException();
    }
    for (Iterator<String> it = pairs.iterator(); it.hasNext(); ) {
      if (it.next().length() > 1) {
        out.add(it.next());
      }
    }
  }

  void aCheckOfAnother(List<String> names, List<String> out) {
    if (out.size() % 2 != 0) {
      out.add("");
    }
    for (Iterator<String> it = names.iterator(); it.hasNext(); ) {
      if (it.next().length() > 1) {
        // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 20; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
        out.add(it.next());
      }
    }
  }
}
