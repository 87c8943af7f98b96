import java.util.*;

class LabelThenValue {
  int count;

  void skippedAloud(Iterator<String> cells, List<String> out) {
    while (cells.hasNext()) {
      System.out.println("skipping " + cells.next());
      out.add(cells.next());
      count++;
    }
  }

  void parsed(Iterator<String> cells, List<Integer> out) {
    while (cells.hasNext()) {
      System.out.println(cells.next());
      out.add(Integer.parseInt(cells.next()));
    }
  }

  void onlyLogged(Iterator<String> cells, List<String> out) {
    while (cells.hasNext()) {
      System.out.println("adding " + cells.next());
      // finding: [DoubleNext] 'cells.next()' takes another element, not the one taken on line 23; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
      out.add(cells.next());
    }
  }
}
