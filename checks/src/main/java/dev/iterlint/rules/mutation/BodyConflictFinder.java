package dev.iterlint.rules.mutation;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.CallSites;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.flow.Facts;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Change;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.quiet.ExitsAfterChange;
import dev.iterlint.rules.mutation.quiet.KeyPresence;
import dev.iterlint.rules.mutation.quiet.TolerantCollection;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.CalleeRun;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the changes made from inside a for-each loop or a callback. */
final class BodyConflictFinder {
  private BodyConflictFinder() {}

  static @Nullable Conflict of(Traversal traversal) {
    Place source = traversal.source();
    if (source.isArray()
        || !Prefilter.mayChange(source, traversal.body())
        || (traversal.kind() == Traversal.Kind.STAGE && !runsWhileSourceIsRead(traversal))) {
      return null;
    }
    List<Effect<Change>> made = new ArrayList<>();
    for (Place site : CallSites.runBy(traversal.body())) {
      if (Prefilter.mayChange(source, site)) {
        made.addAll(ChangeAnalysis.at(site));
      }
    }
    List<Effect<Change>> byListeners = ListenerDispatch.changes(Iteration.of(traversal));
    for (Place part : parts(source)) {
      Iteration iteration = Iteration.of(part, traversal);
      List<Effect<Change>> changes = new ArrayList<>(made);
      changes.removeIf(change -> !StructuralChange.concerns(change, iteration));
      changes.addAll(byListeners);
      changes.removeIf(change -> !StructuralChange.breaks(change, iteration));
      if (!changes.isEmpty()) {
        changes.removeIf(followedByStep(traversal).negate());
      }
      if (!changes.isEmpty()) {
        Conflict.Kind kind = traversal.isLoop() ? Conflict.Kind.LOOP : Conflict.Kind.CALLBACK;
        return new Conflict(kind, traversal.path(), Iteration.of(traversal), null, changes);
      }
    }
    made.stream()
        .filter(Iteration.of(traversal)::isChangedBy)
        .forEach(ChangeAnalysis::requireAllLike);
    return null;
  }

  /** A map forbids any structural change while it computes a value. */
  static @Nullable Conflict inComputation(Call call) {
    Place map = call.receiver();
    Place function = call.lastArgument();
    if (map == null
        || function == null
        || !CalleeRun.isFunction(function)
        || !Prefilter.mayChange(map, function)) {
      return null;
    }
    Iteration computing = new Iteration(map, Identity.of(map), null);
    List<Effect<Change>> changes = new ArrayList<>(ChangeAnalysis.ofRunning(function));
    changes.removeIf(
        change ->
            !computing.isChangedBy(change)
                || change.kind() == Change.OVERWRITES
                || (change.kind().isKeyed() && KeyPresence.isKnown(change, call.path()))
                || TolerantCollection.allowsReentry(map)
                || !returnsAfter(change, call.path()));
    return changes.isEmpty()
        ? null
        : new Conflict(Conflict.Kind.COMPUTATION, call.path(), computing, null, changes);
  }

  /** A union has all its parts open at once; a concatenation opens the later ones in time. */
  private static List<Place> parts(Place source) {
    Call call = Call.at(source.definition());
    return call != null && View.of(call) == View.JOINED ? call.arguments() : List.of(source);
  }

  /** After {@code sorted()} the source has been read to its end. */
  private static boolean runsWhileSourceIsRead(Traversal stage) {
    Pipeline pipeline = Pipeline.endingAt(stage.path());
    return pipeline.source() != null
        && !Role.ON_CLOSE.matches(Call.at(stage.path()))
        && !pipeline.has(StreamOperation.BUFFERS);
  }

  /** The test for whether the traversal can take another step after a change. */
  private static Predicate<Effect<Change>> followedByStep(Traversal traversal) {
    if (!traversal.isLoop()) {
      // The library checks for changes after the last element too, so no flag can help.
      return change -> returnsAfter(change, traversal.path());
    }
    Tree loop = traversal.path().tree();
    Flow flow = Flow.around(traversal.path());
    List<Node> opened = flow.nodes(loop, Node.Kind.OPENED);
    Predicate<Node> ended =
        node -> node.kind() == Node.Kind.OPENED ? node.tree() == loop : !node.path().isWithin(loop);
    Search inLoop = flow.after(opened).throughUndeclaredExceptions().stoppingAt(ended);
    AccessPath traversed = Identity.iterated(traversal.source()).backing();
    return change ->
        ChangeAnalysis.after(change, inLoop)
                .stoppingAt(ended.or(ExitsAfterChange.at(change)))
                .reaches(flow.nodes(loop, Node.Kind.STEP))
            && !Rebinding.happensBetween(traversal.source(), List.of(change.site()), traversed);
  }

  /** Whether a callback can make the change and then return to the library call that runs it. */
  private static boolean returnsAfter(Effect<Change> change, Place call) {
    Facts known = Flow.after(call).facts();
    if (known == null) {
      return false;
    }
    Facts given = known.about(variable -> true);
    if (change.site().isMethodReference()) {
      return CalleeConditions.outcome(change, given, Outcome.UNKNOWN) != null;
    }
    return ChangeAnalysis.after(change, Flow.around(change.site()).fromEntry(given)).outcome()
            != null
        && !Rebinding.happensBefore(change.site(), change.collection());
  }
}
