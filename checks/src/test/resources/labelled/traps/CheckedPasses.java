// kind: bug
// want: 3 [1, 2]
// fix: exact
// about: a check that the first pass is complete stands before the second
import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class CheckedPasses {
  static String both(List<Integer> values) {
    Iterator<Integer> it = values.iterator();
    int sum = 0;
    while (it.hasNext()) sum += it.next();
    Preconditions.checkState(!it.hasNext(), "not all values were summed");
    List<Integer> copy = new ArrayList<>();
    while (it.hasNext()) copy.add(it.next());
    return sum + " " + copy;
  }
  public static String run() throws Exception {
    return both(List.of(1, 2));
  }
}
