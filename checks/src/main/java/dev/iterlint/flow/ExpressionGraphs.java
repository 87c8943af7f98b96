package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Lists;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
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
        Node then = value(path, choice.getTrueExpression(), done, jumps);
        yield condition(path, choice.getCondition(), then, otherwise, jumps);
      }
      case SWITCH_EXPRESSION -> {
        SwitchExpressionTree choice = (SwitchExpressionTree) tree;
        yield statements.choice(path, choice.getExpression(), choice.getCases(), done, jumps);
      }
      default -> {
        Node first = orThrows(path, done, jumps);
        for (Place operand : Lists.reverse(operands(path))) {
          first = value(path, operand.tree(), first, jumps);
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
    Node failed = graph.add(Kind.WHEN_FALSE, path, ifFalse);
    Node held = graph.add(Kind.WHEN_TRUE, path, ifTrue);
    return value(parent, tree, graph.add(Kind.JOIN, path, failed, held), jumps);
  }

  /** Adds the ways in which an operation can fail instead of reaching {@code done}. */
  private Node orThrows(Place path, Node done, Jumps jumps) {
    Call call = path.is(Tree.Kind.METHOD_INVOCATION, Tree.Kind.NEW_CLASS) ? Call.at(path) : null;
    boolean canFail =
        path.isInvocation()
            || path.isArrayAccess()
            || path.isMemberSelect()
            || path.is(
                Tree.Kind.NEW_CLASS, Tree.Kind.TYPE_CAST, Tree.Kind.DIVIDE, Tree.Kind.REMAINDER);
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
    Symtab types = unit.state().getSymtab();
    Kind unchecked = neverReturns ? Kind.THROWS_DECLARED : Kind.THROWS_UNDECLARED;
    addFailure(failures, unchecked, path, types.runtimeExceptionType, jumps);
    addFailure(failures, Kind.THROWS_UNDECLARED, path, types.errorType, jumps);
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

  /** The parts of an expression in the order of their evaluation; a lambda evaluates none. */
  private static List<Place> operands(Place expression) {
    List<Place> parts = expression.isLambda() ? new ArrayList<>() : expression.children();
    parts.removeIf(
        part ->
            !(part.tree() instanceof ExpressionTree)
                || getSymbol(part.tree()) instanceof TypeSymbol);
    return parts;
  }
}
