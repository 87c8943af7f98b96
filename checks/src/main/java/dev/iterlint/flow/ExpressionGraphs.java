package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of expressions, backwards: each method is given what follows its tree. */
final class ExpressionGraphs {
  private final SourceUnit unit;
  private final Graph graph;
  private final StatementGraphs statements;

  ExpressionGraphs(SourceUnit unit, Graph graph, StatementGraphs statements) {
    this.unit = unit;
    this.graph = graph;
    this.statements = statements;
  }

  Node value(Place parent, @Nullable Tree tree, Node next, Jumps jumps) {
    if (tree == null || tree instanceof LiteralTree) {
      return next;
    }
    Place path = parent.child(tree);
    Node done = graph.add(Kind.EVALUATED, path, next);
    return switch (tree.getKind()) {
      case CONDITIONAL_AND, CONDITIONAL_OR -> condition(parent, tree, done, done, jumps);
      case CONDITIONAL_EXPRESSION -> {
        ConditionalExpressionTree choice = (ConditionalExpressionTree) tree;
        Node otherwise = value(path, choice.getFalseExpression(), done, jumps);
        yield condition(
            path,
            choice.getCondition(),
            value(path, choice.getTrueExpression(), done, jumps),
            otherwise,
            jumps);
      }
      case SWITCH_EXPRESSION -> {
        SwitchExpressionTree choice = (SwitchExpressionTree) tree;
        yield statements.choice(path, choice.getExpression(), choice.getCases(), done, jumps);
      }
      default -> {
        Node first = orThrows(path, done, jumps);
        for (Tree operand : Lists.reverse(operands(tree))) {
          first = value(path, operand, first, jumps);
        }
        yield first;
      }
    };
  }

  Node condition(Place parent, Tree tree, Node ifTrue, Node ifFalse, Jumps jumps) {
    Place path = parent.child(tree);
    if (constValue(tree) instanceof Boolean constant) {
      return constant ? ifTrue : ifFalse;
    }
    if (tree instanceof ParenthesizedTree parentheses) {
      return condition(path, parentheses.getExpression(), ifTrue, ifFalse, jumps);
    }
    if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      Node whenOperandHolds = ifFalse;
      Node whenOperandFails = ifTrue;
      return condition(
          path, ((UnaryTree) tree).getExpression(), whenOperandHolds, whenOperandFails, jumps);
    }
    if (tree.getKind() == Tree.Kind.CONDITIONAL_AND || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      BinaryTree both = (BinaryTree) tree;
      Node right = condition(path, both.getRightOperand(), ifTrue, ifFalse, jumps);
      boolean and = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
      return condition(
          path, both.getLeftOperand(), and ? right : ifTrue, and ? ifFalse : right, jumps);
    }
    Node fork =
        graph.add(
            Kind.JOIN,
            path,
            graph.add(Kind.WHEN_FALSE, path, ifFalse),
            graph.add(Kind.WHEN_TRUE, path, ifTrue));
    return value(parent, tree, fork, jumps);
  }

  /** Adds the ways in which an operation can fail instead of reaching {@code done}. */
  private Node orThrows(Place path, Node done, Jumps jumps) {
    Tree tree = path.tree();
    Call call =
        tree instanceof MethodInvocationTree || tree instanceof NewClassTree ? Call.at(path) : null;
    boolean canFail =
        switch (tree.getKind()) {
          case METHOD_INVOCATION,
              NEW_CLASS,
              ARRAY_ACCESS,
              TYPE_CAST,
              DIVIDE,
              REMAINDER,
              MEMBER_SELECT ->
              true;
          default -> false;
        };
    if (!canFail) {
      return done;
    }
    boolean neverReturns = call != null && Callees.neverReturns(call);
    if (neverReturns) {
      done.next.clear();
    }
    List<Node> failures = new ArrayList<>();
    for (Type declared : call == null ? List.<Type>of() : call.method().getThrownTypes()) {
      addFailure(failures, Kind.THROWS_DECLARED, path, declared, jumps);
    }
    addFailure(
        failures,
        neverReturns ? Kind.THROWS_DECLARED : Kind.THROWS_UNDECLARED,
        path,
        unit.state().getSymtab().runtimeExceptionType,
        jumps);
    addFailure(failures, Kind.THROWS_UNDECLARED, path, unit.state().getSymtab().errorType, jumps);
    if (failures.isEmpty()) {
      return done;
    }
    failures.add(done);
    return graph.add(Kind.JOIN, path, failures.toArray(new Node[0]));
  }

  private void addFailure(List<Node> failures, Kind kind, Place path, Type thrown, Jumps jumps) {
    List<Node> handlers =
        jumps.onException(unit.types().erasure(thrown), path, graph, unit.types());
    if (!handlers.isEmpty()) {
      failures.add(graph.add(kind, path, handlers.toArray(new Node[0])));
    }
  }

  /** The parts of an expression in the order of their evaluation. */
  private static List<Tree> operands(Tree tree) {
    List<@Nullable Tree> parts = new ArrayList<>();
    if (tree instanceof MethodInvocationTree call) {
      parts.add(call.getMethodSelect());
      parts.addAll(call.getArguments());
    } else if (tree instanceof MemberSelectTree select) {
      parts.add(select.getExpression());
    } else if (tree instanceof BinaryTree binary) {
      Collections.addAll(parts, binary.getLeftOperand(), binary.getRightOperand());
    } else if (tree instanceof AssignmentTree assignment) {
      Collections.addAll(parts, assignment.getVariable(), assignment.getExpression());
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      Collections.addAll(parts, assignment.getVariable(), assignment.getExpression());
    } else if (tree instanceof UnaryTree unary) {
      parts.add(unary.getExpression());
    } else if (tree instanceof ParenthesizedTree parentheses) {
      parts.add(parentheses.getExpression());
    } else if (tree instanceof TypeCastTree cast) {
      parts.add(cast.getExpression());
    } else if (tree instanceof InstanceOfTree test) {
      parts.add(test.getExpression());
    } else if (tree instanceof ArrayAccessTree access) {
      Collections.addAll(parts, access.getExpression(), access.getIndex());
    } else if (tree instanceof MemberReferenceTree reference) {
      parts.add(reference.getQualifierExpression());
    } else if (tree instanceof NewClassTree creation) {
      parts.add(creation.getEnclosingExpression());
      parts.addAll(creation.getArguments());
    } else if (tree instanceof NewArrayTree creation) {
      parts.addAll(creation.getDimensions());
      parts.addAll(requireNonNullElse(creation.getInitializers(), List.of()));
    }
    List<Tree> present = new ArrayList<>(parts.size());
    for (Tree part : parts) {
      if (part != null) {
        present.add(part);
      }
    }
    return present;
  }
}
