package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Lists;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of expressions, backwards: each method is given what follows its tree. */
final class ExpressionGraphs {
  private final Graph graph;
  private final StatementGraphs statements;

  ExpressionGraphs(Graph graph, StatementGraphs statements) {

    this.graph = graph;
    this.statements = statements;
  }

  Node value(@Nullable Place path, Node next, Jumps jumps) {
    if (path == null || path.isLiteral()) {
      return next;
    }
    Node done = graph.add(Kind.EVALUATED, path, next);
    if (path.is(Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR)) {
      return condition(path, done, done, jumps);
    }
    if (path.tree() instanceof ConditionalExpressionTree choice) {
      Node otherwise = value(path.child(choice.getFalseExpression()), done, jumps);
      Node then = value(path.child(choice.getTrueExpression()), done, jumps);
      return condition(path.child(choice.getCondition()), then, otherwise, jumps);
    }
    if (path.is(Tree.Kind.SWITCH_EXPRESSION)) {
      return statements.choice(path, done, jumps);
    }
    Node first = orThrows(path, done, jumps);
    // A lambda evaluates none of its parts.
    for (Place part : path.isLambda() ? List.<Place>of() : Lists.reverse(path.children())) {
      if (part.tree() instanceof ExpressionTree
          && !(getSymbol(part.tree()) instanceof TypeSymbol)) {
        first = value(part, first, jumps);
      }
    }
    return first;
  }

  Node condition(Place test, Node ifTrue, Node ifFalse, Jumps jumps) {
    if (test.constant() instanceof Boolean constant) {
      return constant ? ifTrue : ifFalse;
    }
    if (test.is(Tree.Kind.PARENTHESIZED, Tree.Kind.LOGICAL_COMPLEMENT)) {
      boolean keeps = test.is(Tree.Kind.PARENTHESIZED);
      return condition(
          test.children().get(0), keeps ? ifTrue : ifFalse, keeps ? ifFalse : ifTrue, jumps);
    }
    if (test.is(Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR)) {
      Node right = condition(test.right(), ifTrue, ifFalse, jumps);
      boolean and = test.is(Tree.Kind.CONDITIONAL_AND);
      return condition(test.left(), and ? right : ifTrue, and ? ifFalse : right, jumps);
    }
    Node failed = graph.add(Kind.WHEN_FALSE, test, ifFalse);
    Node held = graph.add(Kind.WHEN_TRUE, test, ifTrue);
    return value(test, graph.add(Kind.JOIN, test, failed, held), jumps);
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
    Symtab types = path.unit().state().getSymtab();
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
    List<Node> handlers = jumps.onException(thrown, path, graph);
    if (!handlers.isEmpty()) {
      failures.add(graph.add(kind, path, handlers.toArray(new Node[0])));
    }
  }
}
