package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of statements, backwards: each method is given what follows its tree. */
final class StatementGraphs {
  private final SourceUnit unit;
  private final Graph graph;
  private final Body body;
  private final ExpressionGraphs expressions;

  StatementGraphs(Graph graph, Body body) {
    this.unit = body.unit();
    this.graph = graph;
    this.body = body;
    this.expressions = new ExpressionGraphs(body.unit(), graph, this);
  }

  /** Builds the whole body and returns its entry. */
  Node build() {
    Node exit = graph.add(Kind.EXIT, body.path());
    Jumps jumps = new Jumps(null).inside(body.tree(), exit, null);
    Place code = body.code();
    Node first =
        code.tree() instanceof ExpressionTree
            ? expressions.value(code.up(), code.tree(), exit, jumps)
            : statement(code.up(), code.tree(), exit, jumps);
    return graph.add(Kind.JOIN, body.path(), first);
  }

  private Node statements(Place parent, List<? extends Tree> trees, Node next, Jumps jumps) {
    Node first = next;
    for (Tree tree : Lists.reverse(new ArrayList<>(trees))) {
      first = statement(parent, tree, first, jumps);
    }
    return first;
  }

  private Node statement(Place parent, @Nullable Tree tree, Node next, Jumps jumps) {
    if (tree == null) {
      return next;
    }
    Place path = parent.child(tree);
    return graph.add(Kind.STARTED, path, inside(path, next, jumps));
  }

  private Node inside(Place path, Node next, Jumps jumps) {
    Tree tree = path.tree();
    if (tree instanceof ExpressionStatementTree statement) {
      return expressions.value(path, statement.getExpression(), next, jumps);
    } else if (tree instanceof VariableTree variable) {
      return expressions.value(
          path, variable.getInitializer(), graph.add(Kind.EVALUATED, path, next), jumps);
    } else if (tree instanceof BlockTree block) {
      return statements(path, block.getStatements(), next, jumps);
    } else if (tree instanceof IfTree branch) {
      Node otherwise = statement(path, branch.getElseStatement(), next, jumps);
      Node then = statement(path, branch.getThenStatement(), next, jumps);
      return expressions.condition(path, branch.getCondition(), then, otherwise, jumps);
    } else if (path.isLoop()) {
      return loop(path, next, jumps);
    } else if (tree instanceof SwitchTree choice) {
      return choice(path, choice.getExpression(), choice.getCases(), next, jumps);
    } else if (tree instanceof TryTree attempt) {
      return attempt(path, attempt, next, jumps);
    } else if (tree instanceof LabeledStatementTree labelled) {
      return statement(path, labelled.getStatement(), next, jumps.inside(tree, next, null));
    } else if (tree instanceof SynchronizedTree locked) {
      return expressions.value(
          path, locked.getExpression(), statement(path, locked.getBlock(), next, jumps), jumps);
    } else if (tree instanceof AssertTree assertion) {
      Node failed =
          expressions.value(path, assertion.getDetail(), graph.add(Kind.JOIN, path), jumps);
      Node enabled = expressions.condition(path, assertion.getCondition(), next, failed, jumps);
      return graph.add(Kind.JOIN, path, enabled, next);
    }
    return jump(path, next, jumps);
  }

  private Node jump(Place path, Node next, Jumps jumps) {
    Tree tree = path.tree();
    Tree operand = null;
    List<Node> destinations;
    if (tree instanceof ThrowTree thrower) {
      operand = thrower.getExpression();
      Type thrown = requireNonNullElse(getType(operand), unit.state().getSymtab().throwableType);
      destinations = jumps.onException(unit.types().erasure(thrown), path, graph, unit.types());
    } else if (tree instanceof ReturnTree exit) {
      operand = exit.getExpression();
      destinations = List.of(jumps.to(target -> target == body.tree(), false));
    } else if (path.is(Tree.Kind.BREAK, Tree.Kind.CONTINUE, Tree.Kind.YIELD)) {
      operand = tree instanceof YieldTree result ? result.getValue() : null;
      Tree left = JumpTargets.of(path);
      destinations = List.of(jumps.to(target -> target == left, path.is(Tree.Kind.CONTINUE)));
    } else {
      return next;
    }
    return expressions.value(
        path, operand, graph.add(Kind.EVALUATED, path, destinations.toArray(new Node[0])), jumps);
  }

  private Node loop(Place path, Node next, Jumps jumps) {
    Tree tree = path.tree();
    Node exhausted = graph.add(Kind.EXHAUSTED, path, next);
    Node head = graph.add(tree instanceof EnhancedForLoopTree ? Kind.STEP : Kind.JOIN, path);
    Node again =
        tree instanceof ForLoopTree counted
            ? statements(path, counted.getUpdate(), head, jumps)
            : head;
    Node iteration =
        statement(path, Place.loopBodyOf(tree), again, jumps.inside(tree, next, again));
    if (tree instanceof EnhancedForLoopTree forEach) {
      Collections.addAll(
          head.next,
          exhausted,
          graph.add(Kind.EVALUATED, path.child(forEach.getVariable()), iteration));
      graph.closeLoop(head);
      return expressions.value(
          path, forEach.getExpression(), graph.add(Kind.OPENED, path, head), jumps);
    }
    Place test = path.loopCondition();
    head.next.add(
        test == null
            ? iteration
            : expressions.condition(test.up(), test.tree(), iteration, exhausted, jumps));
    graph.closeLoop(head);
    if (tree instanceof ForLoopTree counted) {
      return statements(path, counted.getInitializer(), head, jumps);
    }
    return path.is(Tree.Kind.DO_WHILE_LOOP) ? iteration : head;
  }

  /** A switch statement or expression. */
  Node choice(Place path, Tree selector, List<? extends CaseTree> cases, Node next, Jumps outer) {
    Jumps jumps = outer.inside(path.tree(), next, null);
    Map<CaseTree, Node> arms = new LinkedHashMap<>();
    Node following = next;
    // Switch expressions and switches over patterns cover every value.
    boolean exhaustive = path.is(Tree.Kind.SWITCH_EXPRESSION);
    Node unmatched = null;
    for (CaseTree arm : Lists.reverse(new ArrayList<>(cases))) {
      Place armPath = path.child(arm);
      if (arm.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
        following = statements(armPath, arm.getStatements(), following, jumps);
      } else if (arm.getBody() instanceof ExpressionTree result) {
        following = expressions.value(armPath, result, next, jumps);
      } else {
        following = statement(armPath, arm.getBody(), next, jumps);
      }
      if (ASTHelpers.isSwitchDefault(arm)) {
        unmatched = following;
      } else {
        exhaustive |= arm.getExpressions().isEmpty();
        arms.put(arm, following);
      }
    }
    Node test = unmatched != null ? unmatched : exhaustive ? graph.add(Kind.JOIN, path) : next;
    for (Map.Entry<CaseTree, Node> arm : arms.entrySet()) {
      test = labels(path.child(arm.getKey()), arm.getValue(), test, jumps);
    }
    return expressions.value(path, selector, test, outer);
  }

  private Node labels(Place path, Node matched, Node otherwise, Jumps jumps) {
    CaseTree arm = (CaseTree) path.tree();
    if (arm.getExpressions().isEmpty()) {
      Tree guard = guardOf(arm);
      return graph.add(
          Kind.JOIN,
          path,
          otherwise,
          guard == null ? matched : expressions.condition(path, guard, matched, otherwise, jumps));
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
    Jumps jumps =
        attempt.getFinallyBlock() == null
            ? outer
            : outer.cleaningUp(after -> statement(path, attempt.getFinallyBlock(), after, outer));
    Node after = attempt.getFinallyBlock() == null ? next : jumps.afterCleanup(next);
    List<Jumps.Handler> handlers = new ArrayList<>();
    for (CatchTree clause : attempt.getCatches()) {
      Type type = requireNonNull(getType(clause.getParameter()));
      List<Type> caught =
          type instanceof Type.UnionClassType union
              ? ImmutableList.copyOf(union.getAlternativeTypes())
              : List.of(type);
      Place clausePath = path.child(clause);
      handlers.add(
          new Jumps.Handler(
              caught,
              statements(
                  clausePath, List.of(clause.getParameter(), clause.getBlock()), after, jumps)));
    }
    Jumps guarded = jumps.catching(handlers);
    for (Tree resource : attempt.getResources()) {
      after = graph.add(Kind.CLOSED, path.child(resource), after);
    }
    Node first = statement(path, attempt.getBlock(), after, guarded);
    for (Tree resource : Lists.reverse(new ArrayList<>(attempt.getResources()))) {
      first =
          resource instanceof VariableTree
              ? statement(path, resource, first, guarded)
              : expressions.value(path, resource, first, guarded);
    }
    return first;
  }
}
