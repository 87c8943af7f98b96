package dev.iterlint.flow;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of statements, backwards: each method is given what follows its tree. */
final class StatementGraphs {
  private final Graph graph;
  private final Body body;
  private final ExpressionGraphs expressions;

  StatementGraphs(Graph graph, Body body) {

    this.graph = graph;
    this.body = body;
    this.expressions = new ExpressionGraphs(graph, this);
  }

  /** Builds the whole body and returns its entry. */
  Node build() {
    Node exit = graph.add(Kind.EXIT, body.path());
    Jumps jumps = new Jumps(null).inside(body.tree(), exit, null);
    return graph.add(Kind.JOIN, body.path(), part(body.code(), exit, jumps));
  }

  private Node sequence(List<Place> parts, Node next, Jumps jumps) {
    Node first = next;
    for (Place each : Lists.reverse(parts)) {
      first = part(each, first, jumps);
    }
    return first;
  }

  /** A statement, or an expression in the place of one. */
  private Node part(Place path, Node next, Jumps jumps) {
    return path.tree() instanceof ExpressionTree
        ? expressions.value(path, next, jumps)
        : graph.add(Kind.STARTED, path, inside(path, next, jumps));
  }

  private Node inside(Place path, Node next, Jumps jumps) {
    if (path.isLoop()) {
      return loop(path, next, jumps);
    }
    List<Place> parts = path.children();
    return switch (path.kind()) {
      case EXPRESSION_STATEMENT, BLOCK, SYNCHRONIZED -> sequence(parts, next, jumps);
      case VARIABLE ->
          expressions.value(path.storedValue(), graph.add(Kind.EVALUATED, path, next), jumps);
      case IF -> {
        Node otherwise = sequence(parts.subList(2, parts.size()), next, jumps);
        yield expressions.condition(
            parts.get(0), part(parts.get(1), next, jumps), otherwise, jumps);
      }
      case SWITCH -> choice(path, next, jumps);
      case TRY -> attempt(path, (TryTree) path.tree(), next, jumps);
      case LABELED_STATEMENT -> sequence(parts, next, jumps.inside(path.tree(), next, null));
      case ASSERT -> {
        Node failed = sequence(parts.subList(1, parts.size()), graph.add(Kind.JOIN, path), jumps);
        Node enabled = expressions.condition(parts.get(0), next, failed, jumps);
        yield graph.add(Kind.JOIN, path, enabled, next);
      }
      case THROW, RETURN, BREAK, CONTINUE, YIELD -> sequence(parts, jump(path, jumps), jumps);
      default -> next;
    };
  }

  private Node jump(Place path, Jumps jumps) {
    if (!path.is(Tree.Kind.THROW)) {
      Tree left = JumpTargets.of(path);
      return graph.add(Kind.EVALUATED, path, jumps.to(left, path.is(Tree.Kind.CONTINUE)));
    }
    List<Node> handlers = jumps.onException(path.children().get(0).type(), path, graph);
    return graph.add(Kind.EVALUATED, path, handlers.toArray(new Node[0]));
  }

  private Node loop(Place path, Node next, Jumps jumps) {
    ForLoopTree counted = path.tree() instanceof ForLoopTree header ? header : null;
    Node exhausted = graph.add(Kind.EXHAUSTED, path, next);
    Node head = graph.add(path.isForEach() ? Kind.STEP : Kind.JOIN, path);
    Node again = counted == null ? head : sequence(path.children(counted.getUpdate()), head, jumps);
    Node iteration = part(path.loopBody(), again, jumps.inside(path.tree(), next, again));
    if (path.tree() instanceof EnhancedForLoopTree forEach) {
      Node declared = graph.add(Kind.EVALUATED, path.child(forEach.getVariable()), iteration);
      Collections.addAll(head.next, exhausted, declared);
      graph.closeLoop(head);
      return expressions.value(path.iterated(), graph.add(Kind.OPENED, path, head), jumps);
    }
    Place test = path.loopCondition();
    head.next.add(
        test == null ? iteration : expressions.condition(test, iteration, exhausted, jumps));
    graph.closeLoop(head);
    if (counted != null) {
      return sequence(path.children(counted.getInitializer()), head, jumps);
    }
    return path.is(Tree.Kind.DO_WHILE_LOOP) ? iteration : head;
  }

  /** A switch statement or expression. */
  Node choice(Place path, Node next, Jumps outer) {
    Jumps jumps = outer.inside(path.tree(), next, null);
    List<Place> parts = path.children();
    Map<Place, Node> arms = new LinkedHashMap<>();
    Node following = next;
    // Switch expressions and switches over patterns cover every value.
    boolean exhaustive = path.is(Tree.Kind.SWITCH_EXPRESSION);
    Node unmatched = null;
    for (Place place : Lists.reverse(parts.subList(1, parts.size()))) {
      CaseTree arm = (CaseTree) place.tree();
      following =
          arm.getCaseKind() == CaseTree.CaseKind.STATEMENT
              ? sequence(place.children(arm.getStatements()), following, jumps)
              : part(place.child(arm.getBody()), next, jumps);
      if (ASTHelpers.isSwitchDefault(arm)) {
        unmatched = following;
      } else {
        exhaustive |= arm.getExpressions().isEmpty();
        arms.put(place, following);
      }
    }
    Node test = unmatched != null ? unmatched : exhaustive ? graph.add(Kind.JOIN, path) : next;
    for (Map.Entry<Place, Node> arm : arms.entrySet()) {
      test = labels(arm.getKey(), arm.getValue(), test, jumps);
    }
    return expressions.value(parts.get(0), test, outer);
  }

  private Node labels(Place path, Node matched, Node otherwise, Jumps jumps) {
    CaseTree arm = (CaseTree) path.tree();
    if (arm.getExpressions().isEmpty()) {
      Tree guard = guardOf(arm);
      Node guarded =
          guard == null
              ? matched
              : expressions.condition(path.child(guard), matched, otherwise, jumps);
      return graph.add(Kind.JOIN, path, otherwise, guarded);
    }
    Node test = otherwise;
    for (Place label : path.children(arm.getExpressions())) {
      Node unmatched = graph.add(Kind.WHEN_UNMATCHED, label, test);
      test = graph.add(Kind.JOIN, path, unmatched, graph.add(Kind.WHEN_MATCHED, label, matched));
    }
    return test;
  }

  private static @Nullable Tree guardOf(CaseTree arm) {
    try {
      return (Tree) CaseTree.class.getMethod("getGuard").invoke(arm);
    } catch (ReflectiveOperationException beforeJava21) {
      return null;
    }
  }

  private Node attempt(Place path, TryTree attempt, Node next, Jumps outer) {
    Tree cleanup = attempt.getFinallyBlock();
    Jumps jumps =
        cleanup == null
            ? outer
            : outer.cleaningUp(after -> part(path.child(cleanup), after, outer));
    Node after = cleanup == null ? next : jumps.afterCleanup(next);
    List<Jumps.Handler> handlers = new ArrayList<>();
    for (Place clause : path.children(attempt.getCatches())) {
      Type type = clause.children().get(0).type();
      List<Type> caught =
          type instanceof Type.UnionClassType union
              ? ImmutableList.copyOf(union.getAlternativeTypes())
              : List.of(type);
      handlers.add(new Jumps.Handler(caught, sequence(clause.children(), after, jumps)));
    }
    Jumps guarded = jumps.catching(handlers);
    List<Place> resources = path.children(attempt.getResources());
    for (Place resource : resources) {
      after = graph.add(Kind.CLOSED, resource, after);
    }
    return sequence(resources, part(path.child(attempt.getBlock()), after, guarded), guarded);
  }
}
