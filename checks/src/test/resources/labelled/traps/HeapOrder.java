// kind: bug
// want: [1, 2, 3, 4, 5, 6, 7]
// fix: exact
// about: worklist that ends through the bound of an inner loop, kept in an array-free field
import java.util.ArrayList;
import java.util.List;

public class HeapOrder {
  int made = 1;
  List<Integer> build(int total) {
    List<Integer> nodes = new ArrayList<>();
    nodes.add(1);
    for (int n : nodes) {
      for (int c = 0; c < 2 && made < total; c++) {
        nodes.add(child(n, c));
      }
    }
    return nodes;
  }
  private int child(int n, int c) {
    made++;
    return 2 * n + c;
  }
  public static String run() throws Exception {
    HeapOrder o = new HeapOrder();
    return o.build(7).toString();
  }
}
