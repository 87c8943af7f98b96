package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNullElse;

import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;

/** What every sure fix of a loop that changes its collection needs, whatever the rewrite. */
final class PlainLoop {
  private PlainLoop() {}

  static boolean holds(Iteration iteration, Traversal traversal, List<Effect<Change>> changes) {
    return Call.allIn(iteration.source()).stream()
            .allMatch(getter -> Callees.body(getter) == null || Callees.overrides(getter).isEmpty())
        && !shiftsAnotherList(traversal)
        && isViewSteady(iteration, traversal)
        && OtherReads.areAbsent(iteration, traversal, changes)
        && !OtherMistake.mayBeIn(iteration, traversal, changes);
  }

  /**
   * A lazy view decides about each element when the loop gets there, and a copy of it at the start.
   */
  private static boolean isViewSteady(Iteration iteration, Traversal traversal) {
    List<Call> views = new ArrayList<>();
    Call call = Call.at(iteration.source().definition());
    while (call != null && View.of(call) != null) {
      if (View.isComputed(View.of(call))) {
        views.add(call);
      }
      Place under = call.subject();
      call = under == null ? null : Call.at(under.definition());
    }
    if (views.isEmpty()) {
      return !iteration.traversed().hasView(View.FILTERED, View.TRANSFORMED);
    }
    Footprint round = Footprint.presumed(traversal.roundCode(), null, traversal.path().unit());
    return views.stream()
        .flatMap(view -> view.arguments().stream())
        .filter(
            argument -> !Identity.of(argument).backing().equals(iteration.traversed().backing()))
        .allMatch(
            argument ->
                argument.definition().isFunction()
                    ? Footprint.isRepeatable(argument.definition())
                        && !Footprint.presumed(argument.definition())
                            .readsChangesOf(round, argument.definition())
                    : !argument.isA(Classes.COLLECTION, Classes.MAP)
                        || !round.isSeenToChange(Ownership.of(argument), traversal.path()));
  }

  /** A second counter, for a list that loses an element too, would need a repair of its own. */
  private static boolean shiftsAnotherList(Traversal traversal) {
    IndexLoop counted = IndexLoop.at(traversal.path());
    AccessPath own =
        Identity.iterated(requireNonNullElse(traversal.collection(), traversal.source())).backing();
    return ChangeAnalysis.ofRunning(traversal.body()).stream()
        .anyMatch(
            change ->
                change.kind() == Change.REMOVES_AT
                    && !change.collection().equals(own)
                    && change.operands().stream()
                        .flatMap(position -> position.variables().stream())
                        .anyMatch(
                            counter ->
                                (counted == null || !counted.index().equals(counter))
                                    && Variables.isWrittenIn(counter, traversal.path())));
  }
}
