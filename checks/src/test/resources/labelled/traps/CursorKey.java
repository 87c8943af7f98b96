// kind: bug
// want: {a=3, b=2, c=1}
// fix: exact
// about: the key is a final field of a cursor that the recursion moves
import java.util.Map;
import java.util.TreeMap;

public class CursorKey {
  static class Node {
    final String name;
    final Node next;
    Node(String name, Node next) {
      this.name = name;
      this.next = next;
    }
  }
  private final Map<String, Integer> lengths = new TreeMap<>();
  private Node current;
  int remaining() {
    if (current == null) {
      return 0;
    }
    return lengths.computeIfAbsent(current.name, n -> {
      current = current.next;
      return 1 + remaining();
    });
  }
  public static String run() throws Exception {
    CursorKey c = new CursorKey();
    c.current = new Node("a", new Node("b", new Node("c", null)));
    c.remaining();
    return c.lengths.toString();
  }
}
