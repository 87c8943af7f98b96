// kind: bug
// want: [a, c]
// fix: exact
// about: the element's own method asks its parent for its position
import java.util.ArrayList;
import java.util.List;

public class SiblingStripes {
  static class Node {
    final String name;
    Node parent;
    final List<Node> kids = new ArrayList<>();
    Node(String n) {
      name = n;
    }
    void add(Node k) {
      k.parent = this;
      kids.add(k);
    }
    int index() {
      return parent.kids.indexOf(this);
    }
    void dropOdd() {
      for (Node k : kids) {
        if (k.index() % 2 == 1) {
          kids.remove(k);
        }
      }
    }
    @Override public String toString() {
      return name;
    }
  }
  public static String run() throws Exception {
    Node r = new Node("r");
    for (String s : List.of("a","b","c","d")) {
      r.add(new Node(s));
    }
    r.dropOdd();
    return r.kids.toString();
  }
}
