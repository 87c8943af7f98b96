// kind: bug
// want: [1, 3, 5]
// fix: exact
// about: the test uses the list iterator's own index
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class HalveSamples {
  static void dropOddPositions(List<Integer> samples) {
    ListIterator<Integer> it = samples.listIterator();
    while (it.hasNext()) {
      it.next();
      if (it.previousIndex() % 2 == 1) {
        samples.remove(it.previousIndex());
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> l = new ArrayList<>(List.of(1, 2, 3, 4, 5));
    dropOddPositions(l);
    return l.toString();
  }
}
