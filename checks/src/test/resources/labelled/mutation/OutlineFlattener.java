// kind: clean
// want: [a1, a2, b1]
// about: the same field is changed on the parent while a child's is traversed
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class OutlineFlattener {
  static final class Node {
    final String title;
    final List<Node> children = new ArrayList<>();

    Node(String title, Node... kids) {
      this.title = title;
      Collections.addAll(children, kids);
    }

    Node skipLevel() {
      Node flat = new Node(title);
      for (Node child : children) {
        for (Node grandchild : child.children) {
          flat.adopt(grandchild);
        }
      }
      return flat;
    }

    void adopt(Node node) {
      children.add(node);
    }
  }

  public static String run() throws Exception {
    Node a = new Node("a", new Node("a1"), new Node("a2"));
    Node root = new Node("root", a, new Node("b", new Node("b1")));
    return root.skipLevel().children.stream().map(n -> n.title).toList().toString();
  }
}
