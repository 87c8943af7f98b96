package dev.iterlint.flow;

import com.sun.source.tree.Tree;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The nodes of one body. */
final class Graph {
  /** Hand-written code stays far below this: a method's bytecode is limited to 64 KB. */
  static final int MOST_NODES = 200_000;

  private final Body body;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Tree, List<Node>> byTree = new HashMap<>();

  Graph(Body body) {
    this.body = body;
  }

  Node add(Node.Kind kind, Place path, Node... next) {
    if (nodes.size() >= MOST_NODES) {
      throw new AnalysisLimitException(body, "more than " + MOST_NODES + " control-flow nodes");
    }
    Node node = new Node(kind, path, nodes.size());
    Collections.addAll(node.next, next);
    nodes.add(node);
    if (kind != Node.Kind.JOIN) {
      byTree.computeIfAbsent(path.tree(), unused -> new ArrayList<>(2)).add(node);
    }
    return node;
  }

  /** Notes that every node made since {@code head} belongs to its loop. */
  void closeLoop(Node head) {
    for (Node node : nodes.subList(head.number, nodes.size())) {
      node.horizon = nodes.size() - 1;
    }
  }

  List<Node> all() {
    return nodes;
  }

  List<Node> of(Tree tree, Node.Kind kind) {
    List<Node> found = new ArrayList<>(1);
    for (Node node : byTree.getOrDefault(tree, List.of())) {
      if (node.kind() == kind) {
        found.add(node);
      }
    }
    return found;
  }
}
