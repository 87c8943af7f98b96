// kind: clean
// want: 3 leftover=0
// fix: exact
// about: a defensive count of what is left
import com.google.common.base.Preconditions;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class LeftoverCheck {
  static String sum(List<Integer> values) {
    Iterator<Integer> it = values.iterator();
    int sum = 0;
    while (it.hasNext()) sum += it.next();
    int leftover = Iterators.size(it);
    Preconditions.checkState(leftover == 0, "unread values");
    return sum + " leftover=" + leftover;
  }
  public static String run() throws Exception {
    return sum(List.of(1, 2));
  }
}
