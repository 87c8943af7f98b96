package dev.iterlint.rules.mutation.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.isSameType;
import static dev.iterlint.model.Supertypes.isA;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.proof.SideEffects;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Turns a traversal that only removes matching elements into {@code removeIf}. */
final class RemoveIfFix {
  private static final String TITLE = "Use removeIf";

  private RemoveIfFix() {}

  static Optional<Fix> of(Conflict conflict) {
    Traversal traversal = requireNonNull(conflict.traversal());
    if (conflict.changes().size() != 1
        || !isA(conflict.source(), Classes.COLLECTION)
        || !RemovalConditions.isOfCurrent(conflict.first(), conflict)
        || !SideEffects.absent(requireNonNull(Call.at(conflict.first().site())))) {
      return Optional.empty();
    }
    boolean isForEach =
        traversal.isLoop()
            || requireNonNull(Call.at(traversal.path())).name().startsWith("forEach");
    if (!isForEach) {
      return Optional.empty();
    }
    return traversal.kind() == Traversal.Kind.STAGE
        ? fromFilter(conflict, traversal)
        : fromBranch(conflict, traversal);
  }

  /** {@code c.stream().filter(p).forEach(c::remove)} */
  private static Optional<Fix> fromFilter(Conflict conflict, Traversal traversal) {
    List<Pipeline.Stage> stages = Pipeline.endingAt(traversal.path()).stages();
    Call filter = stages.get(0).call();
    TreePath test = filter.argument(0);
    if (stages.size() != 2
        || !filter.isNamed("filter")
        || test == null
        || !TreePaths.isWithin(conflict.source(), traversal.path())
        || !(traversal.path().getParentPath().getLeaf() instanceof ExpressionStatementTree)
        || !isOnly(conflict.first(), codeOf(traversal))
        || readsCollection(test, conflict)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(traversal.path());
    return fix.replace(
            traversal.path(),
            fix.operand(conflict.source()) + ".removeIf(" + fix.source(test) + ")")
        .build(TITLE);
  }

  /** A loop or {@code forEach} whose whole body is {@code if (p) c.remove(x);} */
  private static Optional<Fix> fromBranch(Conflict conflict, Traversal traversal) {
    List<TreePath> body = TreePaths.statements(codeOf(traversal));
    if (body.size() != 1
        || !(body.get(0).getLeaf() instanceof IfTree branch)
        || branch.getElseStatement() != null
        || !isOnly(conflict.first(), new TreePath(body.get(0), branch.getThenStatement()))
        || !TreePaths.isWithin(body.get(0), traversal.path())) {
      return Optional.empty();
    }
    Tree condition = ((ParenthesizedTree) branch.getCondition()).getExpression();
    TreePath test = new TreePath(new TreePath(body.get(0), branch.getCondition()), condition);
    VarSymbol element = traversal.variables().get(0);
    Type elementType =
        Supertypes.of(conflict.unit())
            .argument(getType(conflict.source().getLeaf()), Classes.COLLECTION, 0);
    boolean isStatement =
        traversal.isLoop()
            || traversal.path().getParentPath().getLeaf() instanceof ExpressionStatementTree;
    if (!isStatement
        || !isSameType(elementType, element.type, conflict.unit().state())
        || !Lambdas.canHold(test)
        || readsCollection(test, conflict)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(traversal.path());
    String call =
        fix.operand(conflict.source())
            + ".removeIf("
            + element.name
            + " -> "
            + fix.source(condition)
            + ")";
    return fix.replace(traversal.path(), traversal.isLoop() ? call + ";" : call).build(TITLE);
  }

  private static TreePath codeOf(Traversal traversal) {
    return traversal.body().getLeaf() instanceof LambdaExpressionTree
        ? new Body(traversal.body()).code()
        : traversal.body();
  }

  private static boolean isOnly(Effect<Change> removal, TreePath code) {
    List<TreePath> statements = TreePaths.statements(code);
    Tree only = statements.size() == 1 ? statements.get(0).getLeaf() : null;
    return (only instanceof ExpressionStatementTree statement ? statement.getExpression() : only)
        == removal.site().getLeaf();
  }

  /** A list tests all elements before it removes one, so the test must not depend on removals. */
  private static boolean readsCollection(TreePath test, Conflict conflict) {
    AccessPath collection = Identity.of(conflict.source()).backing();
    boolean inField =
        collection.links().size() > 1
            || collection.variables().stream().anyMatch(Variables::isField);
    return TreePaths.contains(
        test,
        path -> {
          Call call = Call.at(path);
          boolean mayReadField =
              inField
                  && call != null
                  && SourceUnit.of(test).index().body(call.method()) != null
                  && !call.method().isStatic()
                  && (call.receiver() == null || TreePaths.isThis(call.receiver().getLeaf()));
          return mayReadField
              || (path.getLeaf() instanceof ExpressionTree
                  && Identity.of(path).backing().equals(collection));
        });
  }
}
