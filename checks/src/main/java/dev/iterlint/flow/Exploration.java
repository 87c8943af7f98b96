package dev.iterlint.flow;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Search}: spreads paths over the graph until they settle. */
final class Exploration {
  private final Flow flow;
  private final Search.Mode mode;
  private final List<Node> nodes;
  private final @Nullable FactSets[] reached;
  private final BitSet pending = new BitSet();

  Exploration(Flow flow, Search.Mode mode) {
    this.flow = flow;
    this.mode = mode;
    this.nodes = flow.allNodes();
    this.reached = new FactSets[nodes.size()];
  }

  /** Nodes of other bodies are never reached. */
  @Nullable FactSets pathsTo(Node node) {
    return node.number < reached.length && nodes.get(node.number) == node
        ? reached[node.number]
        : null;
  }

  boolean hasReached(Node node) {
    return pathsTo(node) != null;
  }

  /** Goes on until nothing changes or a goal is reached. */
  void run(Predicate<Node> stops, Collection<Node> goals) {
    while (!pending.isEmpty()) {
      Node node = nodes.get(pending.length() - 1);
      pending.clear(node.number);
      flow.countStep();
      if (goals.contains(node)) {
        return;
      }
      if (!stops.test(node)) {
        step(node, requireNonNull(reached[node.number]));
      }
    }
  }

  private void step(Node from, FactSets paths) {
    Node only = from.next.size() == 1 ? from.next.get(0) : null;
    if (only != null
        && only.ways == 1
        && only.isInert
        && !from.isCall
        && (reached[only.number] == null || reached[only.number] == paths)) {
      // Most steps learn nothing and join nothing, so the two nodes can share their paths.
      reached[only.number] = paths;
      pending.set(only.number);
    } else {
      spread(from, paths, null);
    }
  }

  void spread(Node from, FactSets paths, @Nullable Outcome outcome) {
    for (Facts group : paths.groups().toArray(new Facts[0])) {
      Facts before = mode == Search.Mode.ALL ? group : flow.transfer().leaving(from, group);
      if (outcome != null) {
        before = before.updatedBy(outcome.fields()).with(from.tree(), outcome.result());
      }
      for (Node to : from.next) {
        if (to.kind() != Node.Kind.THROWS_UNDECLARED || mode != Search.Mode.EVIDENT) {
          arrive(to, mode == Search.Mode.ALL ? before : flow.transfer().through(to, before));
        }
      }
    }
  }

  private void arrive(Node node, @Nullable Facts facts) {
    if (facts == null) {
      return;
    }
    FactSets paths = reached[node.number];
    if (paths == null) {
      reached[node.number] = FactSets.of(facts);
    }
    if (paths == null || paths.add(facts)) {
      pending.set(node.number);
    }
  }
}
