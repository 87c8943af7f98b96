// kind: bug
// want: 9 [4, 5]
// fix: exact
// about: the source is cleared between the two traversals, so a fresh iterator would be empty
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class TillReset {

  public static String run() throws Exception {
    List<Integer> sales = new ArrayList<>(List.of(4, 5));
    Iterator<Integer> it = sales.iterator();
    int total = 0;
    while (it.hasNext()) {
      total += it.next();
    }
    sales.clear();
    List<Integer> receipt = new ArrayList<>();
    while (it.hasNext()) {
      receipt.add(it.next());
    }
    return total + " " + receipt;
  }
}
