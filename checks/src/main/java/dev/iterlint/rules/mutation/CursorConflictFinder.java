package dev.iterlint.rules.mutation;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.quiet.ExitsAfterChange;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the changes made between taking an iterator or sublist and a later use of it. */
final class CursorConflictFinder {
  private CursorConflictFinder() {}

  static @Nullable Conflict of(Call opener) {
    View view = View.of(opener);
    Place source = opener.receiver();
    Place store = opener.path().user();
    VarSymbol cursor = store.written();
    if (view == null
        || source == null
        || cursor == null
        || Variables.isField(cursor)
        || !Prefilter.mayChange(source, store.body().path())) {
      return null;
    }
    Predicate<Place> whileInUse = whileInUse(cursor, store);
    if (!Prefilter.mayChange(source, store.body().path(), whileInUse)) {
      return null;
    }
    AccessPath own = Identity.of(opener.path());
    // After x = x.subList(..), the variable names the view and no longer its parent.
    if (own.backing().variables().contains(cursor)) {
      return null;
    }
    Iteration iteration =
        Iteration.of(source, view == View.CURSOR ? loopOver(cursor, store) : null);
    List<Effect<Change>> foreign = new ArrayList<>(ChangeAnalysis.in(store.body(), own.backing()));
    foreign.removeIf(change -> !whileInUse.test(change.site()) || change.target().startsWith(own));
    foreign.addAll(ListenerDispatch.changes(iteration));
    if (foreign.isEmpty()) {
      return null;
    }

    Flow flow = Flow.around(store);
    List<Node> steps = flow.nodesFor(steps(cursor, view, opener.unit()));

    Search live =
        Flow.after(store).throughUndeclaredExceptions().whileUnchanged(cursor).towards(steps);
    List<Effect<Change>> changes = new ArrayList<>();
    for (Effect<Change> change : foreign) {
      if (!live.all(CalleeConditions.nodes(change)).isEmpty()
          && StructuralChange.breaks(change, iteration)
          && ChangeAnalysis.after(change, live)
              .whileUnchanged(cursor)
              .stoppingAt(ExitsAfterChange.at(change))
              .reaches(steps)
          && !Rebinding.happensBetween(store, List.of(change.site()), own.backing())) {
        changes.add(change);
      }
    }
    if (changes.isEmpty()) {
      foreign.forEach(ChangeAnalysis::requireAllLike);
      return null;
    }
    Conflict.Kind kind = view == View.CURSOR ? Conflict.Kind.ITERATOR : Conflict.Kind.SUB_LIST;
    return new Conflict(kind, opener.path(), iteration, cursor, changes);
  }

  /**
   * The sites between taking the cursor and its last use, or in a loop with either, but its own.
   */
  private static Predicate<Place> whileInUse(VarSymbol cursor, Place store) {
    int start = widestAround(store, cursor).start();
    int end = widestAround(Iterables.getLast(store.unit().uses(cursor), store), cursor).end();
    return site ->
        site.start() < end
            && site.end() > start
            && !cursor.equals(Variables.named(Call.receiverAt(site)));
  }

  /** The statement at a place or, if there is one, the outermost loop that keeps the variable. */
  private static Place widestAround(Place place, VarSymbol variable) {
    Place widest = requireNonNullElse(place.statement(), place);
    for (Place each = place; each != null; each = each.up()) {
      if (each.isLoop() && !Variables.isDeclaredIn(variable, each.loopBody())) {
        widest = each;
      }
    }
    return widest;
  }

  /** The uses that fail after a change: all of a sublist's, and an iterator's but for questions. */
  private static List<Place> steps(VarSymbol cursor, View view, SourceUnit unit) {
    List<Place> steps = new ArrayList<>();
    for (Place use : unit.uses(cursor)) {
      Call call = Call.on(use);
      Access access = Access.of(call);
      if (call != null) {
        if (view == View.SUB_LIST
            || (access != Access.HAS_NEXT
                && access != Access.QUERY
                && call.isDeclaredIn(Classes.ITERATOR))) {
          steps.add(call.path());
        }
      } else if (Call.taking(use) != null || (view == View.SUB_LIST && isRead(use))) {
        steps.add(use);
      }
    }
    return steps;
  }

  private static boolean isRead(Place use) {
    return use.user().is(Tree.Kind.ENHANCED_FOR_LOOP, Tree.Kind.RETURN, Tree.Kind.PLUS);
  }

  /** The first loop after the assignment that runs while the iterator has more. */
  private static @Nullable Traversal loopOver(VarSymbol cursor, Place store) {
    for (Place use : store.unit().uses(cursor)) {
      Place statement = use.start() > store.start() ? use.statement() : null;
      Traversal loop = statement != null && statement.isLoop() ? Traversal.at(statement) : null;
      if (loop != null && loop.source().equals(use)) {
        return loop;
      }
    }
    return null;
  }
}
