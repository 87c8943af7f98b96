package dev.iterlint.rules.mutation.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.hasImplicitType;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.ForEachLoops;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.proof.SideEffects;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Repairs that make the change through the iterator, or take the iterator after it. */
final class IteratorFix {
  private IteratorFix() {}

  /** Spells a for-each loop out, so that its removals can go through the iterator. */
  static Optional<Fix> forLoop(Conflict conflict) {
    Traversal traversal = requireNonNull(conflict.traversal());
    if (!(traversal.path().getLeaf() instanceof EnhancedForLoopTree loop)
        || !conflict.changes().stream().allMatch(change -> isPlainRemoval(change, conflict))
        || RemovalConditions.isFollowedByChange(conflict, node -> node.is(Node.Kind.STEP, loop))
        || RemovalConditions.readsEntryAfterwards(conflict, traversal)) {
      return Optional.empty();
    }
    Type cursorType =
        Supertypes.of(conflict.unit()).argument(getType(loop.getExpression()), Classes.ITERABLE, 0);
    if (cursorType == null) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(traversal.path());
    String cursor = fix.freshName("iterator");
    String declared =
        hasImplicitType(loop.getVariable(), conflict.unit().state())
            ? "var"
            : fix.type(Classes.ITERATOR) + "<" + fix.typeArgument(cursorType) + ">";
    String header =
        declared
            + " "
            + cursor
            + " = "
            + fix.operand(loop.getExpression())
            + ".iterator(); "
            + cursor
            + ".hasNext(); ";
    ForEachLoops.rewrite(
        traversal.path(),
        header,
        ForEachLoops.declaration(loop, conflict.unit()) + " = " + cursor + ".next();",
        fix);
    conflict.changes().forEach(change -> fix.replace(change.site(), cursor + ".remove()"));
    return fix.build("Remove through the iterator");
  }

  /** Makes each change through the iterator that is at its place. */
  static Optional<Fix> throughCursor(Conflict conflict) {
    Traversal loop = conflict.traversal();
    if (loop == null
        || !conflict.changes().stream()
            .allMatch(change -> TreePaths.isWithin(change.site(), loop.body()))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(conflict.opening());
    boolean removes = false;
    for (Effect<Change> change : conflict.changes()) {
      Call call = requireNonNull(Call.at(change.site()));
      if (isPlainRemoval(change, conflict)
          || isAtCursor(change, Change.REMOVES_AT, "previousIndex", conflict)) {
        fix.replace(call.tree(), conflict.cursor() + ".remove()");
        removes = true;
      } else if (isAtCursor(change, Change.ADDS, "nextIndex", conflict)) {
        fix.replace(
            call.tree(),
            conflict.cursor() + ".add(" + fix.source(requireNonNull(call.argument(1))) + ")");
      } else if (isAtCursor(change, Change.ADDS_ALL, "nextIndex", conflict)) {
        fix.replace(
            call.tree(),
            fix.operand(requireNonNull(call.argument(1)))
                + ".forEach("
                + conflict.cursor()
                + "::add)");
      } else {
        return Optional.empty();
      }
    }
    return removes && !removesWhatWasLastTaken(conflict, loop)
        ? Optional.empty()
        : fix.build("Change the collection through the iterator");
  }

  /** Moves the declaration of an iterator that has not moved yet behind the changes. */
  static Optional<Fix> takeLater(Conflict conflict) {
    TreePath declaration = TreePaths.parent(conflict.opening());
    VarSymbol cursor = requireNonNull(conflict.cursor());
    List<TreePath> uses = conflict.unit().variables().uses(cursor);
    if (!(declaration.getLeaf() instanceof VariableTree)
        || !(declaration.getParentPath().getLeaf() instanceof BlockTree)
        || !requireNonNull(Call.at(conflict.opening())).arguments().isEmpty()
        || !SideEffects.absent(conflict.source())) {
      return Optional.empty();
    }
    TreePath firstUser =
        Iterables.find(
            TreePaths.statements(declaration.getParentPath()),
            statement -> TreePaths.isWithin(uses.get(0), statement));
    if (conflict.changes().stream()
            .anyMatch(
                change -> conflict.unit().end(change.site()) > conflict.unit().start(firstUser))
        || Rebinding.happensBetween(
            declaration, List.of(uses.get(0)), Identity.of(conflict.source()))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(declaration);
    return fix.delete(declaration)
        .insertBefore(firstUser, fix.source(declaration))
        .build("Take the iterator after the change");
  }

  private static boolean isPlainRemoval(Effect<Change> change, Conflict conflict) {
    return RemovalConditions.statementOf(change) != null
        && RemovalConditions.isOfCurrent(change, conflict)
        && SideEffects.absent(requireNonNull(Call.at(change.site())));
  }

  /** {@code list.add(it.nextIndex(), x)} or {@code list.remove(it.previousIndex())} */
  private static boolean isAtCursor(
      Effect<Change> change, Change kind, String position, Conflict conflict) {
    Call call = requireNonNull(Call.at(change.site()));
    Call index = Call.at(call.argument(0));
    return change.isDirect()
        && change.kind() == kind
        && RemovalConditions.statementOf(change) != null
        && call.arity() == (kind.adds() ? 2 : 1)
        && change.target().equals(Identity.of(conflict.source()))
        && index != null
        && index.isNamed(position)
        && isOnCursor(index, conflict);
  }

  /**
   * Whether {@code remove()} would be legal, and hit the element that the loop's variable holds.
   */
  private static boolean removesWhatWasLastTaken(Conflict conflict, Traversal loop) {
    List<Call> moves = new ArrayList<>();
    for (TreePath use : conflict.unit().variables().uses(requireNonNull(conflict.cursor()))) {
      Call call = Call.on(use);
      Access access = Access.of(call);
      if (TreePaths.isWithin(use, loop.body())
          && access != Access.HAS_NEXT
          && access != Access.QUERY) {
        if (call == null) {
          return false;
        }
        moves.add(call);
      }
    }
    List<Call> takes = moves.stream().filter(call -> Access.NEXT.describes(call)).toList();
    if (takes.size() != 1 || moves.stream().anyMatch(call -> Access.PREVIOUS.describes(call))) {
      return false;
    }
    Predicate<Node> taken = node -> node.is(Node.Kind.EVALUATED, takes.get(0).tree());
    Flow flow = Flow.around(conflict.opening());
    List<Node> sites = flow.nodesFor(conflict.changes().stream().map(Effect::site).toList());
    List<Node> edits =
        flow.nodesFor(
            moves.stream().filter(call -> !takes.contains(call)).map(Call::path).toList());
    return !RemovalConditions.isFollowedByChange(conflict, taken)
        && !flow.after(flow.nodes(loop.body().getLeaf(), Node.Kind.STARTED))
            .stoppingAt(taken)
            .reaches(sites)
        && !flow.after(sites).stoppingAt(taken).reaches(edits)
        && !flow.after(edits).stoppingAt(taken).reaches(sites)
        && !RemovalConditions.readsEntryAfterwards(conflict, loop);
  }

  private static boolean isOnCursor(Call call, Conflict conflict) {
    return call.receiver() != null
        && Objects.equals(Variables.named(call.receiver()), conflict.cursor());
  }
}
