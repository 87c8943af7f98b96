package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.rules.mutation.quiet.OtherBucket;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a traversal does to its collection, the harmless changes too, by the elements that it
 * hits.
 */
record LoopChanges(Conflict conflict, List<Effect<Change>> all) {

  static LoopChanges of(Conflict conflict) {
    Traversal traversal = conflict.traversal();
    List<Effect<Change>> all = new ArrayList<>(conflict.changes());
    for (Effect<Change> change :
        traversal == null
            ? List.<Effect<Change>>of()
            : ChangeAnalysis.ofRunning(traversal.body())) {
      if (conflict.iteration().isChangedBy(change)
          && !OtherBucket.applies(change, conflict.iteration())) {
        all.add(change);
      }
    }
    return new LoopChanges(conflict, all);
  }

  /**
   * Whether the elements that are yet to be visited stay as they are, so that a copy shows just
   * those.
   */
  boolean leaveTheRestAlone() {
    Traversal traversal = conflict.traversal();
    return traversal != null
        && !traversal.isMapped()
        && !conflict.iteration().traversed().hasView(View.TRANSFORMED)
        && conflict.sites().stream()
            .allMatch(
                site ->
                    site.isWithin(traversal.body()) || site.isWithin(traversal.body().definition()))
        && all.stream().allMatch(this::concernsOnlyCurrent)
        && !readsByPosition();
  }

  /**
   * Whether every round appends to a list alike, whatever its element. Visiting the new elements
   * could then never end, so it was not meant.
   */
  boolean appendInEveryRound() {
    Traversal traversal = conflict.traversal();
    Effect<Change> only = conflict.first();
    if (traversal == null
        || !traversal.path().isForEach()
        || !only.isDirect()
        || only.kind() != Change.ADDS
        || only.operands().size() != 1
        || !requireNonNullElse(only.call().receiver(), conflict.source()).isA(Classes.LIST)
        || !all.stream().allMatch(change -> change.site().equals(only.site()))
        || !JumpTargets.leaving(traversal.body()).isEmpty()
        || traversal.body().contains(each -> each.is(Tree.Kind.THROW))) {
      return false;
    }
    for (Place each = only.site(); !each.equals(traversal.body()); each = each.up()) {
      if (!Branches.alwaysRuns(each) && !countsAlikeEachRound(each.up(), traversal)) {
        return false;
      }
    }
    return true;
  }

  private static boolean countsAlikeEachRound(Place loop, Traversal outer) {
    return loop.is(Tree.Kind.FOR_LOOP)
        && JumpTargets.leaving(loop.loopBody()).isEmpty()
        && loop.children().stream()
            .filter(part -> !part.equals(loop.loopBody()))
            .allMatch(
                part ->
                    Call.allIn(part).isEmpty()
                        && part.variables().stream()
                            .allMatch(
                                variable ->
                                    Variables.isDeclaredIn(variable, loop)
                                        || !(Variables.variesIn(variable, outer.path())
                                            || (Variables.isField(variable)
                                                && !Variables.isFinal(variable)))));
  }

  /** Whether a change takes a position that the live list has not been asked for. */
  boolean countPositions() {
    return conflict.changes().stream()
        .map(change -> change.origin().call())
        .anyMatch(
            call -> {
              Place position = Role.AT_POSITION.matches(call) ? call.argument(0) : null;
              return Role.AT_POSITION.matches(call)
                  && (position == null
                      || (position.constant() == null
                          && !position
                              .definition()
                              .contains(each -> Role.POSITION.matches(Call.at(each)))));
            });
  }

  /** Positions that a counter gives are those of the list before its changes. */
  boolean readsByPosition() {
    Traversal traversal = conflict.traversal();
    return traversal != null
        && Call.allIn(traversal.body().definition()).stream()
            .anyMatch(
                call ->
                    Role.AT_POSITION.matches(call)
                        && (Change.of(call) == null || Change.of(call) == Change.OVERWRITES)
                        && isOnCollection(call));
  }

  List<Effect<Change>> removalsOfOthers() {
    return conflict.changes().stream()
        .filter(change -> change.kind().removes() && !concernsOnlyCurrent(change))
        .toList();
  }

  /** Whether the change itself looks mistaken, so that a fix which lets it work would hide that. */
  boolean lookLikeASlip() {
    Iteration iteration = conflict.iteration();
    return conflict.changes().stream()
        .anyMatch(
            change -> {
              AccessPath operand = change.operand(0);
              boolean addsOwnElement =
                  change.kind() == Change.ADDS
                      && iteration.isElement(operand)
                      && !concernsOnlyCurrent(change)
                      && !iteration.traversed().hasView(View.TRANSFORMED)
                      && all.stream().noneMatch(other -> other.kind().removes());
              List<Type> types =
                  ElementTypes.of(
                      requireNonNullElse(change.origin().call().receiver(), conflict.source()));
              boolean takesValueForKey =
                  operand != null
                      && change.target().views().isEmpty()
                      && iteration.isValue(operand)
                      && !requireNonNull(conflict.traversal()).isMapped()
                      && types.size() == 2
                      && !conflict.unit().types().isCastable(types.get(1), types.get(0));
              boolean quotesVariable =
                  operand != null
                      && operand.root().kind() == AccessPath.Kind.CONSTANT
                      && conflict.traversal() != null
                      && requireNonNull(conflict.traversal()).variables().stream()
                          .anyMatch(
                              variable -> variable.name.toString().equals(operand.root().name()));
              return addsOwnElement
                  || (change.kind() == Change.REMOVES && (takesValueForKey || quotesVariable));
            });
  }

  /**
   * Whether the loop builds on values under other keys, which a copy would show as they once were.
   */
  boolean updateValuesAhead() {
    return !conflict.iteration().traversed().hasView(View.KEYS)
        && conflict.traversal() != null
        && conflict.kind() != Conflict.Kind.COMPUTATION
        && all.stream()
            .anyMatch(
                change ->
                    change.kind() == Change.COMPUTES
                        && !conflict.iteration().isKey(change.operand(0))
                        && change.operands().get(0).root().kind() != AccessPath.Kind.CONSTANT);
  }

  /** Whether each round takes one element off an end, so that the loop empties the collection. */
  boolean drainInStep() {
    Traversal traversal = conflict.traversal();
    Effect<Change> only = conflict.first();
    return traversal != null
        && traversal.isLoop()
        && conflict.changes().size() == 1
        && only.kind() == Change.REMOVES_SOME
        && only.operands().isEmpty()
        && !only.target().hasView(View.CURSOR)
        && Branches.alwaysReaches(traversal.body(), only.site());
  }

  boolean add() {
    return conflict.changes().stream().anyMatch(change -> change.kind().adds());
  }

  /**
   * Whether lookups move only some entries of an access-ordered map, which a mere report would not
   * want.
   */
  boolean reorderSome() {
    Traversal traversal = conflict.traversal();
    return traversal != null
        && conflict.changes().stream()
            .anyMatch(
                change ->
                    change.kind() == Change.ACCESSES
                        && change.chain().stream()
                            .anyMatch(
                                step -> !Guard.between(step.site(), traversal.body()).isEmpty()));
  }

  private boolean isOnCollection(Call call) {
    AccessPath receiver = Identity.receiver(call);
    return receiver != null
        && receiver.backing().equals(conflict.iteration().traversed().backing());
  }

  private boolean concernsOnlyCurrent(Effect<Change> change) {
    return new VisitedElement(conflict).isAloneHitBy(change);
  }
}
