package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Loops that add to their own collection and may mean to visit what they add. */
public final class WorklistFix {
  private WorklistFix() {}

  /** Whether a snapshot could change the meaning, by leaving the added elements unvisited. */
  public static boolean isPossible(Conflict conflict) {
    Traversal traversal = conflict.traversal();
    if (traversal == null) {
      return false;
    }
    Place collection = View.underlying(conflict.source());
    boolean isQueue = collection.isA(Classes.QUEUE) && !collection.isA(Classes.LIST);
    return conflict.changes().stream()
        .anyMatch(
            change ->
                change.kind().adds()
                    && (isQueue
                        || startsWithOneElement(conflict)
                        || addsNeighbours(change, traversal)
                        || (!change.kind().isKeyed() && isOnlyIfNew(change, traversal))));
  }

  /** A search that appends unseen neighbours, or starts from one root, must visit what it adds. */
  static Optional<Fix> indexLoop(Conflict conflict) {
    Traversal traversal = requireNonNull(conflict.traversal());
    Place list = conflict.source();
    AccessPath object = Identity.of(list);
    if (!traversal.path().isForEach()
        || list.variable() == null
        || !object.views().isEmpty()
        || !Rebinding.of(conflict.unit()).isPermanent(object)
        || !list.isA(Classes.LIST)
        || !conflict.changes().stream()
            .allMatch(
                change ->
                    appends(change)
                        && addsNeighbours(change, traversal)
                        && (isOnlyIfNew(change, traversal) || startsWithOneElement(conflict)))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(traversal.path());
    String index = fix.freshIndex();
    String name = fix.operand(list);
    new LoopRewrite(traversal.path(), fix)
        .toIndex(index, name + ".size()", name + ".get(" + index + ")");
    return fix.build("Loop by index, visiting the added elements too", Grade.SURE);
  }

  private static boolean appends(Effect<Change> change) {
    Call call = change.origin().call();
    return (Role.ADD.matches(call) || Role.ADD_ALL.matches(call)) && change.operands().size() == 1;
  }

  /** A local list that gets one element ahead of the loop, which a copy would make pointless. */
  private static boolean startsWithOneElement(Conflict conflict) {
    AccessPath list = Identity.of(conflict.source());
    Place value = conflict.unit().onlyValue(list.variable());
    Call creation = Call.at(value);
    if (creation == null || !creation.isConstructor()) {
      return false;
    }
    Call seeds = Call.at(creation.argument(0));
    int start = conflict.opening().start();
    List<Effect<Change>> earlier =
        ChangeAnalysis.in(conflict.opening().body(), list).stream()
            .filter(change -> change.site().start() < start)
            .toList();
    if (seeds != null) {
      return earlier.isEmpty()
          && seeds.arguments().size() == 1
          && seeds.isStatic()
          && conflict
              .unit()
              .haveSameErasure(
                  seeds.arguments().get(0).type(),
                  ElementTypes.iterated(seeds.path().type(), conflict.unit()));
    }
    return creation.arguments().isEmpty()
        && earlier.size() == 1
        && earlier.get(0).kind() == Change.ADDS
        && earlier.get(0).isDirect()
        && earlier.get(0).site().enclosingLoopOrLambda() == null;
  }

  /** Whether what is added was looked up from the visited element, as children or links are. */
  private static boolean addsNeighbours(Effect<Change> change, Traversal traversal) {
    for (Effect<Change> step : change.chain()) {
      for (Traversal inner : traversal.nestedAround(step.site())) {
        if (step.operands().stream().anyMatch(inner.elements()::contains)
            && (!step.equals(change) || mentionsElement(inner.source(), traversal))) {
          return true;
        }
      }
    }
    Call call = change.call();
    Place added = call.lastArgument();
    if (added == null || !mentionsElement(added, traversal)) {
      return false;
    }
    AccessPath object = Identity.of(added);
    Call maker = Call.at(added.definition());
    boolean isLookedUp = object.links().size() > 1 && !object.hasView(View.OF_ARRAY);
    boolean isFetchedGroup =
        change.kind() == Change.ADDS_ALL && maker != null && !Classes.isLibrary(maker.method());
    return !change.kind().isKeyed() && (isLookedUp || isFetchedGroup);
  }

  private static boolean mentionsElement(Place expression, Traversal traversal) {
    return !Collections.disjoint(expression.definition().variables(), traversal.variables());
  }

  /** {@code if (seen.add(x))} or {@code if (!seen.contains(x))} */
  private static boolean isOnlyIfNew(Effect<Change> change, Traversal traversal) {
    for (Effect<Change> step : change.chain()) {
      for (Guard guard : Guard.between(step.site(), traversal.body())) {
        Call test = Call.at(guard.test());
        boolean marks = guard.answer() && Change.of(test) == Change.ADDS;
        boolean unseen =
            !guard.answer()
                && Access.HAS_KEY.matches(test)
                && step.target().equals(Identity.receiver(requireNonNull(test)));
        if ((marks || unseen) && Identity.arguments(requireNonNull(test)).equals(step.operands())) {
          return true;
        }
      }
    }
    return false;
  }
}
