package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.fix.LoopRewrite.Cursor;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Repairs that make the change through the iterator, or take the iterator after it. */
final class IteratorFix {
  static final String REMOVE_THROUGH = "Remove through the iterator";

  private IteratorFix() {}

  /** Spells a for-each loop out, so that its removals can go through the iterator. */
  static Optional<Fix> forLoop(Conflict conflict) {
    Traversal traversal = requireNonNull(conflict.traversal());

    if (ElementTypes.of(conflict.source()).size() != 1
        || !traversal.path().isForEach()
        || !conflict.changes().stream().allMatch(change -> isPlainRemoval(change, conflict))
        || RemovalConditions.isFollowedByChange(
            conflict, node -> node.is(Node.Kind.STEP, traversal.path().tree()))
        || RemovalConditions.readsEntryAfterwards(conflict, traversal)) {
      return Optional.empty();
    }
    return removingThrough(conflict, new FixBuilder(traversal.path()))
        .build(REMOVE_THROUGH, gradeOfRemoval(conflict));
  }

  /**
   * Turns the for-each loop into one over an iterator, and each change into its {@code remove()}.
   */
  static FixBuilder removingThrough(Conflict conflict, FixBuilder fix) {
    Place loop = conflict.opening();
    String cursor = fix.freshName("iterator", "it");
    boolean isNeeded =
        conflict.unit().uses(loop.loopVariable()).stream()
            .anyMatch(use -> conflict.sites().stream().noneMatch(use::isWithin));
    new LoopRewrite(loop, fix)
        .keepingVar()
        .droppingVariableIf(!isNeeded)
        .toCursor(
            Cursor.ITERATOR,
            conflict.source(),
            cursor,
            fix.operand(conflict.source()) + ".iterator()");
    conflict.sites().forEach(removal -> fix.replace(removal, cursor + ".remove()"));
    return fix;
  }

  private static Grade gradeOfRemoval(Conflict conflict) {
    return Grade.sureIf(
        RemovalConditions.canBeLeftToLibrary(conflict)
            && RemovalConditions.iteratorCanRemove(conflict));
  }

  /** Makes each change through the iterator that is at its place. */
  static Optional<Fix> throughCursor(Conflict conflict) {
    Traversal loop = conflict.traversal();
    if (loop == null || !conflict.sites().stream().allMatch(site -> site.isWithin(loop.body()))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(conflict.opening());
    boolean removes = false;
    for (Effect<Change> change : conflict.changes()) {
      Place added = change.call().argument(1);
      if (isPlainRemoval(change, conflict)
          || (added == null
              && change.kind() == Change.REMOVES_AT
              && isAtCursor(change, Role.PREVIOUS_INDEX, conflict))) {
        fix.replace(change.site(), conflict.cursor() + ".remove()");
        removes = true;
      } else if (added == null || !isAtCursor(change, Role.NEXT_INDEX, conflict)) {
        return Optional.empty();
      } else if (change.kind() == Change.ADDS) {
        fix.replace(change.site(), conflict.cursor() + ".add(" + fix.source(added) + ")");
      } else {
        fix.replace(change.site(), fix.operand(added) + ".forEach(" + conflict.cursor() + "::add)");
      }
    }
    boolean inserts = LoopChanges.of(conflict).add();
    return removes && !removesWhatWasLastTaken(conflict, loop)
        ? Optional.empty()
        : fix.build(
            "Change the collection through the iterator",
            inserts && !insertsPlainly(conflict, loop)
                ? Grade.SUGGESTED
                : gradeOfRemoval(conflict));
  }

  /** The iterator steps over what it adds, and then refuses {@code set} and {@code remove}. */
  private static boolean insertsPlainly(Conflict conflict, Traversal loop) {
    List<Place> moves =
        conflict.unit().uses(requireNonNull(conflict.cursor())).stream()
            .filter(
                use ->
                    use.isWithin(loop.body()) && conflict.sites().stream().noneMatch(use::isWithin))
            .toList();
    return moves.size() == 1
        && conflict.changes().size() == 1
        && Access.NEXT.matches(Call.on(moves.get(0)))
        && conflict.changes().stream()
            .allMatch(
                change ->
                    change.kind() == Change.ADDS
                        && moves.get(0).precedes(change.site())
                        && change.call().arguments().get(1).variables().stream()
                            .noneMatch(variable -> Variables.variesIn(variable, loop.path())));
  }

  /** Moves the declaration of an iterator that has not moved yet after the changes. */
  static Optional<Fix> takeLater(Conflict conflict) {
    Place declaration = conflict.opening().user();
    VarSymbol cursor = requireNonNull(conflict.cursor());
    List<Place> uses = conflict.unit().uses(cursor);
    if (!declaration.isDeclaration()
        || !declaration.up().isBlock()
        || !requireNonNull(Call.at(conflict.opening())).arguments().isEmpty()
        || !Footprint.seemsRepeatable(conflict.source())) {
      return Optional.empty();
    }
    Place firstUser =
        Iterables.find(declaration.up().statements(), statement -> uses.get(0).isWithin(statement));
    if (conflict.changes().stream().anyMatch(change -> change.kind() == Change.CLEARS)
        || !conflict.sites().stream().allMatch(site -> site.precedes(firstUser))
        || Rebinding.happensBetween(
            declaration, List.of(uses.get(0)), Identity.of(conflict.source()))) {
      return Optional.empty();
    }
    return new FixBuilder(declaration)
        .move(declaration, firstUser)
        .build("Take the iterator after the change", Grade.SUGGESTED);
  }

  private static boolean isPlainRemoval(Effect<Change> change, Conflict conflict) {
    return change.site().isStatement()
        && RemovalConditions.isOfCurrent(change, conflict)
        && Footprint.areOperandsRepeatable(change.call());
  }

  /** {@code list.add(it.nextIndex(), x)} or {@code list.remove(it.previousIndex())} */
  private static boolean isAtCursor(Effect<Change> change, Role position, Conflict conflict) {
    Call index = Call.at(change.call().argument(0));
    return change.isDirect()
        && change.site().isStatement()
        && change.target().equals(Identity.of(conflict.source()))
        && position.matches(index)
        && index.isOn(conflict.cursor());
  }

  /** Whether {@code remove()} would be legal, and would hit the element in the loop's variable. */
  private static boolean removesWhatWasLastTaken(Conflict conflict, Traversal loop) {
    List<Call> moves = new ArrayList<>();
    for (Place use : conflict.unit().uses(requireNonNull(conflict.cursor()))) {
      Call call = Call.on(use);
      Access access = Access.of(call);
      if (use.isWithin(loop.body()) && access != Access.HAS_NEXT && access != Access.QUERY) {
        if (call == null) {
          return false;
        }
        moves.add(call);
      }
    }
    List<Call> takes = moves.stream().filter(Access.NEXT::matches).toList();
    if (takes.size() != 1 || moves.stream().anyMatch(Access.PREVIOUS::matches)) {
      return false;
    }
    Predicate<Node> taken = node -> node.is(Node.Kind.EVALUATED, takes.get(0).tree());
    Flow flow = Flow.around(conflict.opening());
    List<Node> sites = flow.nodesFor(conflict.sites());
    moves.removeAll(takes);
    List<Node> edits = flow.nodesFor(Lists.transform(moves, Call::path));
    return !RemovalConditions.isFollowedByChange(conflict, taken)
        && !flow.after(flow.starts(loop.body())).stoppingAt(taken).reaches(sites)
        && !flow.after(sites).stoppingAt(taken).reaches(edits)
        && !flow.after(edits).stoppingAt(taken).reaches(sites)
        && !RemovalConditions.readsEntryAfterwards(conflict, loop);
  }
}
