// kind: bug
// want: 0 [a, b, c]
// fix: exact
// about: children are detached from one node's list while it is visited and appended to another node
import java.util.ArrayList;
import java.util.List;

public class DomReparent {
  static class Node {
    final String id;
    final List<Node> children = new ArrayList<>();
    Node parent;

    Node(String id) {
      this.id = id;
    }

    void append(Node child) {
      if (child.parent != null) {
        child.parent.children.remove(child);
      }
      child.parent = this;
      children.add(child);
    }
  }

  static void moveAll(Node from, Node to) {
    for (Node child : from.children) {
      from.children.remove(child);
      child.parent = null;
      to.append(child);
    }
  }

  public static String run() throws Exception {
    Node from = new Node("x");
    Node to = new Node("y");
    for (String id : List.of("a", "b", "c")) {
      from.append(new Node(id));
    }
    moveAll(from, to);
    return from.children.size() + " " + to.children.stream().map(n -> n.id).toList();
  }
}
