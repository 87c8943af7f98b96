package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Whether a removal can be left to the traversal's own iterator. */
final class RemovalConditions {
  private RemovalConditions() {}

  /** Whether the change is a plain {@code remove} of what the traversal is at, and nothing else. */
  static boolean isOfCurrent(Effect<Change> change, Conflict conflict) {
    Traversal traversal = conflict.traversal();
    Iteration iteration = conflict.iteration();
    AccessPath source = Identity.of(conflict.source());
    Call call = change.call();
    if (traversal == null
        || !change.isDirect()
        || change.kind() != Change.REMOVES
        || !Role.REMOVE.matches(call)
        || call.arity() != 1
        || !change.collection().equals(source.backing())
        || source.hasView(
            View.READ_ONLY, View.FILTERED, View.TRANSFORMED, View.JOINED, View.BUCKETS)
        || call.isDeclaredIn(Classes.MULTISET)
        || traversal.variables().stream().anyMatch(variable -> isReassigned(variable, traversal))) {
      return false;
    }
    return call.isDeclaredIn(Classes.MAP)
        ? iteration.isKey(change.operand(0))
        : iteration.isElement(change.operand(0))
            && shapeOf(change.target()).equals(shapeOf(source));
  }

  /** When elements are compared pairwise, which of them should see a change is anyone's guess. */
  static boolean isInsideSecondTraversal(Conflict conflict) {
    Traversal own = conflict.traversal();
    AccessPath collection = conflict.iteration().traversed().backing();
    return own != null
        && conflict.sites().stream()
            .flatMap(site -> Traversal.around(site).stream())
            .anyMatch(
                other ->
                    !other.path().equals(own.path())
                        && other.kind() != Traversal.Kind.STAGE
                        && Identity.iterated(other.source()).backing().equals(collection));
  }

  /**
   * Whether the removal has no part in the loop that the library's own removal would miss or
   * disturb.
   */
  static boolean canBeLeftToLibrary(Conflict conflict) {
    Origins origins = Origins.of(conflict.source());
    return !origins.mayBeCustom()
        && !origins.mayBeComputed()
        && !isInsideSecondTraversal(conflict)
        && !LoopChanges.of(conflict).readsByPosition()
        && conflict.changes().stream()
            .allMatch(change -> Classes.isLibrary(change.call().method()));
  }

  /** The iterators of a copy-on-write list or set cannot remove; those of every map can. */
  static boolean iteratorCanRemove(Conflict conflict) {
    return Origins.of(conflict.source()).isWritable()
        || Identity.of(conflict.source()).hasView(View.KEYS, View.VALUES, View.ENTRIES);
  }

  /**
   * Whether another change can follow a removal with no step between: the same one, from a nested
   * loop, or a {@code put} that was harmless only while the key was there.
   */
  static boolean isFollowedByChange(Conflict conflict, Predicate<Node> steps) {
    Flow flow = Flow.around(conflict.opening());
    List<Place> removals = conflict.sites();
    List<Place> changes = new ArrayList<>(removals);
    for (Effect<Change> other :
        ChangeAnalysis.ofRunning(requireNonNull(conflict.traversal()).body())) {
      if (other.kind().adds() && other.collection().equals(conflict.first().collection())) {
        changes.add(other.site());
      }
    }
    return flow.afterAny(removals)
        .throughUndeclaredExceptions()
        .stoppingAt(steps)
        .reachesAny(changes);
  }

  /** A sorted map reuses a removed entry for its successor, so the entry must not be read again. */
  static boolean readsEntryAfterwards(Conflict conflict, Traversal traversal) {
    if (!Identity.of(conflict.source()).hasView(View.ENTRIES)) {
      return false;
    }
    Flow flow = Flow.around(conflict.opening());
    Search removed = flow.afterAny(conflict.sites()).overAllPaths();
    return traversal.variables().stream()
        .anyMatch(
            entry ->
                isKept(entry, conflict)
                    || removed.whileUnchanged(entry).reachesAny(conflict.unit().uses(entry)));
  }

  /** Whether an entry can outlive its round, and so be read after its removal. */
  static boolean isKept(VarSymbol entry, Conflict conflict) {
    return conflict.unit().uses(entry).stream()
        .anyMatch(
            use ->
                !use.isOverwritten()
                    && conflict.sites().stream().noneMatch(use::isWithin)
                    && (Call.on(use) == null || !use.body().equals(conflict.opening().body())));
  }

  private static boolean isReassigned(VarSymbol variable, Traversal traversal) {
    boolean assignedFromNext =
        traversal.kind() == Traversal.Kind.ITERATOR_LOOP
            && traversal.path().unit().initializer(variable) == null;
    return traversal.path().unit().writes(variable).size() > (assignedFromNext ? 1 : 0);
  }

  /** The views that decide what the elements are. */
  private static List<AccessPath.Link> shapeOf(AccessPath collection) {
    Set<View> shaping = EnumSet.of(View.KEYS, View.VALUES, View.ENTRIES, View.BUCKET, View.COLUMN);
    return collection.views().stream().filter(link -> shaping.contains(link.view())).toList();
  }
}
