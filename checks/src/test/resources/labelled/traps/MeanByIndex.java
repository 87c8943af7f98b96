// kind: bug
// want: [-2, 0, 2]
// fix: exact
// about: nextIndex after the first loop is the count
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class MeanByIndex {
  static List<Integer> centred(List<Integer> values) {
    ListIterator<Integer> it = values.listIterator();
    int sum = 0;
    while (it.hasNext()) {
      sum += it.next();
    }
    int mean = sum / it.nextIndex();
    List<Integer> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(it.next() - mean);
    }
    return out;
  }

  public static String run() throws Exception {
    return centred(List.of(2, 4, 6)).toString();
  }
}
