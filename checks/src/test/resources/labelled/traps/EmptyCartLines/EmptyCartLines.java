// kind: bug
// want: [a2, c1]
// fix: exact
// about: equals by sku is in another file; index loop removes by value
import java.util.ArrayList;
import java.util.List;

public class EmptyCartLines {
  static void dropEmpty(List<CartLine> lines) {
    for (int i = 0; i < lines.size(); i++) {
      CartLine line = lines.get(i);
      if (line.quantity == 0) {
        lines.remove(line);
      }
    }
  }
  public static String run() throws Exception {
    List<CartLine> l = new ArrayList<>();
    l.add(new CartLine("a", 2));
    l.add(new CartLine("a", 0));
    l.add(new CartLine("b", 0));
    l.add(new CartLine("c", 1));
    dropEmpty(l);
    return l.toString();
  }
}
