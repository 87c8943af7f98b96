import java.util.*;

class GetOrCreate {
  static class Node {
    String parentName;
  }

  private final Map<String, Node> byName = new HashMap<>();

  Node nodeFor(String name) {
    return byName.computeIfAbsent(name.toLowerCase(), key -> new Node());
  }

  void aKeyThatTheHelperWorksOut() {
    for (Node node : byName.values()) {
      nodeFor(node.parentName);
    }
  }

  void askedAheadOfTheLoop() {
    nodeFor("root");
    for (String name : byName.keySet()) {
      nodeFor("root");
    }
  }

  void aNewKey() {
    for (String name : byName.keySet()) {
      // finding: [MutationDuringIteration] 'byName' is changed by nodeFor() while the loop on line 28 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      nodeFor(name + "/index");
    }
  }
}
