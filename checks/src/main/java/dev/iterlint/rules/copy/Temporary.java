package dev.iterlint.rules.copy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Naming;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A collection or array that is used in one place: where it is made, or through a local variable.
 *
 * @param statements those that declare and fill the local; none if there is no local
 * @param between what may run after those statements and before the use
 * @param isCertain whether the use is reached whenever the collection is made
 */
public record Temporary(Place use, List<Place> statements, List<Place> between, boolean isCertain) {

  /** Follows the value of an expression to its only use. */
  static @Nullable Temporary of(Place creation) {
    VarSymbol local = localFor(creation);
    if (local == null) {
      return new Temporary(creation, List.of(), List.of(), true);
    }
    List<Place> uses = creation.unit().uses(local);
    return uses.size() == 1 ? after(List.of(creation.user()), uses.get(0)) : null;
  }

  /** The variable of a block that the expression initializes, and that is never assigned again. */
  public static @Nullable VarSymbol localFor(Place creation) {
    Place user = creation.user();
    if (!user.isDeclaration() || !user.up().isBlock()) {
      return null;
    }
    VarSymbol local = user.declared();
    return creation.unit().writes(local).isEmpty() ? local : null;
  }

  /** Null unless the use runs at most once after the statements, under the same locks. */
  static @Nullable Temporary after(List<Place> statements, Place use) {

    Place declaration = statements.get(0);
    if (isExplained(declaration)
        || !use.body().equals(declaration.body())
        || !Objects.equals(use.enclosingLoopOrLambda(), declaration.enclosingLoopOrLambda())) {
      return null;
    }

    // An empty collection that waits to be filled is not yet a copy of anything.
    int from = statements.get(HandCopyFinder.fillIndex(statements)).end();
    List<Place> between = new ArrayList<>();
    boolean isCertain = true;
    for (Place child = use; !child.equals(declaration.up()); child = child.up()) {
      Place parent = child.up();
      if (parent.is(Tree.Kind.SYNCHRONIZED)
          || (parent.tree() instanceof TryTree attempt && !attempt.getResources().isEmpty())) {
        return null;
      }
      isCertain &= Branches.alwaysRuns(child);
      for (Place sibling : parent.children()) {
        if (sibling.start() >= from
            && use.unit().hasSource(sibling.tree())
            && sibling.precedes(child)
            && !statements.contains(sibling)
            && !parent.isForEach()) {
          between.add(sibling);
          isCertain &= JumpTargets.leaving(sibling).isEmpty();
        }
      }
    }
    return new Temporary(use, statements, between, isCertain);
  }

  /** Whether an expression from the statements does the same when it is evaluated at the use. */
  public boolean canMove(Place expression) {
    if (statements.isEmpty()) {
      return true;
    }
    Footprint moved = Footprint.of(expression);
    Footprint passed = Footprint.of(between, null, expression.unit());
    Place until = use;
    if (!passed.leavesAlone(moved, until)) {
      return false;
    }
    return (moved.isPure() && !moved.mayThrow())
        || (isCertain && passed.isIsolated(until) && moved.leavesAlone(passed, until));
  }

  /** All that may run from the making of the collection to the end of its reading. */
  public Footprint footprintThrough(SingleTraversal traversal) {
    List<Place> code = new ArrayList<>(between);
    code.addAll(traversal.code());
    return Footprint.of(code, use.bare().tree(), use.unit());
  }

  /** Whether an expression from the statements means the same at the use, and reads well there. */
  public boolean canInline(Place expression) {
    return statements.isEmpty()
        || (!Layout.isMultiline(expression)
            && !Scopes.clashes(expression, use)
            && (((VariableTree) declaration().tree()).getModifiers().getAnnotations().isEmpty()
                || expression.variable() != null));
  }

  /** The declaration of the local, which there must be. */
  public Place declaration() {
    return statements.get(0);
  }

  /** Starts a fix that does away with the local, if there is one. */
  public FixBuilder startFix() {
    FixBuilder fix = withoutRemarks(List.of(requireNonNullElse(use.statement(), use)));
    for (Place statement : statements) {
      if (isRemarkOnCopy(statement)) {
        fix.deleteWithComments(statement);
      } else if (statement.equals(declaration()) || use.statement() == null) {
        fix.delete(statement);
      } else {
        fix.deleteWithComments(statement)
            .forEach(comment -> fix.insertBefore(requireNonNull(use.statement()), comment));
      }
    }
    return fix;
  }

  /** Starts a fix that gives the local another value. */
  public FixBuilder startKeepingLocal() {
    return withoutRemarks(statements);
  }

  private FixBuilder withoutRemarks(List<Place> commented) {
    FixBuilder fix = new FixBuilder(use);
    commented.stream().filter(Temporary::isRemarkOnCopy).forEach(fix::deleteCommentsAbove);
    return fix;
  }

  /** One line that only announces the copy would be wrong without it. */
  private static boolean isRemarkOnCopy(Place statement) {
    List<String> comments = Layout.commentsAround(statement);
    return comments.size() == 1 && Naming.COPY_REMARK.matches(comments.get(0));
  }

  /** Several lines about a copy give a reason for it, which the code may not show. */
  private static boolean isExplained(Place statement) {
    List<String> comments = Layout.commentsAround(statement);
    return comments.size() > 1 && comments.stream().anyMatch(Naming.COPY_REMARK::matches);
  }
}
