package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;

/**
 * Removing by value takes the first equal element, and not the visited one. That is the same thing
 * as long as equal elements meet the same fate.
 */
final class EqualElements {
  private EqualElements() {}

  static boolean areTreatedAlike(Traversal traversal, List<Effect<Change>> changes) {
    List<Effect<Change>> byValue =
        changes.stream()
            .filter(
                change ->
                    change.kind() == Change.REMOVES
                        ? mayHaveDuplicates(change)
                        : change.kind() == Change.REMOVES_AT
                            && traversal.kind() != Traversal.Kind.INDEX_LOOP)
            .toList();
    Place code =
        traversal.kind() == Traversal.Kind.STAGE ? traversal.path() : traversal.body().definition();
    Stream<Place> tests =
        byValue.stream()
            .flatMap(change -> change.chain().stream())
            .flatMap(step -> testsAheadOf(step.site(), code));
    Stream<Place> stages =
        Pipeline.endingAt(traversal.path()).stages().stream()
            .flatMap(stage -> stage.call().arguments().stream())
            .filter(function -> !function.bare().equals(traversal.body()));
    return byValue.isEmpty()
        || (visitsAllInOrder(traversal)
            && !hasOwnEquals(traversal.source())
            && byValue.stream().noneMatch(change -> mayTakeLaterOnes(change, traversal))
            && byValue.stream()
                .flatMap(change -> change.chain().stream())
                .flatMap(step -> branchesAheadOf(step.site(), code).stream())
                .noneMatch(branch -> branch.is(Tree.Kind.CATCH))
            && Stream.concat(tests, stages)
                .noneMatch(test -> dependsOnEarlierRounds(test, code, traversal)));
  }

  /** An element that the traversal leaves out, or meets late, may be the first of its kind. */
  private static boolean visitsAllInOrder(Traversal traversal) {
    IndexLoop counted = IndexLoop.at(traversal.path());
    List<Pipeline.Stage> stages = Pipeline.endingAt(traversal.path()).stages();
    return traversal.kind() != Traversal.Kind.ITERATOR_LOOP
        && !Identity.iterated(traversal.source()).hasView(View.SUB_LIST, View.REVERSED, View.RANGE)
        && Call.allIn(traversal.source().definition()).stream()
            .noneMatch(
                call ->
                    View.of(call) == View.FILTERED
                        && call.parameterTypes().stream().anyMatch(Type::isPrimitive))
        && (counted == null
            || Place.isConstant(traversal.path().unit().initializer(counted.index()), 0))
        && stages.stream()
            .allMatch(
                stage ->
                    Role.FILTER.matches(stage.call())
                        || stage.call().path().equals(traversal.path()));
  }

  /**
   * A removal that repeats within a round takes elements that are yet to come, whose rounds then do
   * too much.
   */
  private static boolean mayTakeLaterOnes(Effect<Change> removal, Traversal traversal) {
    boolean repeats =
        removal.chain().stream()
            .map(step -> step.site().enclosingLoopOrLambda())
            .anyMatch(loop -> loop != null && !traversal.body().definition().isWithin(loop));
    return repeats
        && !traversal.body().definition().find(Place::isStatement).equals(List.of(removal.site()));
  }

  /** Such elements can be equal, and differ in what a test looks at. */
  private static boolean hasOwnEquals(Place source) {
    SourceUnit unit = source.unit();
    return ElementTypes.of(source).stream()
        .anyMatch(
            type ->
                Callees.named("equals", unit).stream()
                        .anyMatch(
                            equals ->
                                unit.isErasedSubtype(
                                    requireNonNull(equals.path().enclosingClass()).type, type))
                    || (type.isInterface()
                        && !Classes.isLibrary(type.tsym)
                        && unit.declaration(type.tsym) == null)
                    || unit.types().closure(ASTHelpers.getUpperBound(type, unit.types())).stream()
                        .map(each -> each.tsym)
                        .anyMatch(
                            owner ->
                                !Classes.isLibrary(owner)
                                    && owner.getKind() != ElementKind.RECORD
                                    && owner.members().findFirst(unit.state().getName("equals"))
                                        != null));
  }

  /** All that decides whether a round gets to a place. */
  private static Stream<Place> testsAheadOf(Place site, Place code) {
    return Stream.concat(
        Guard.between(site, code).stream().map(Guard::test),
        branchesAheadOf(site, code).stream()
            .flatMap(branch -> branch.children().stream())
            .filter(part -> part.tree() instanceof ExpressionTree && !site.isWithin(part)));
  }

  /** The statements that hold a place, or can jump past it. */
  private static List<Place> branchesAheadOf(Place site, Place code) {
    Place round = site.isWithin(code) ? code : site.body().code();
    return round.find(
        each ->
            each.start() < site.start()
                && !each.equals(round)
                && (each.is(
                        Tree.Kind.CATCH,
                        Tree.Kind.IF,
                        Tree.Kind.SWITCH,
                        Tree.Kind.SWITCH_EXPRESSION,
                        Tree.Kind.CASE)
                    || each.isLoop())
                && (site.isWithin(each)
                    || JumpTargets.leaving(each).stream()
                        .anyMatch(jump -> site.isWithin(JumpTargets.of(jump)))));
  }

  private static boolean mayHaveDuplicates(Effect<Change> removal) {
    Call call = removal.origin().call();
    Place target = call.receiver();
    return call.isDeclaredIn(Classes.COLLECTION, Classes.MULTIMAP)
        && (target == null
            || !target.isA(Classes.SET, Classes.MULTISET, Classes.GUAVA + "SetMultimap"));
  }

  private static boolean dependsOnEarlierRounds(Place test, Place code, Traversal traversal) {
    IndexLoop counted = IndexLoop.at(traversal.path());
    List<Place> ownReads = counted == null ? List.of() : counted.elementReads();
    Footprint round = Footprint.presumed(code);
    if (Dependencies.of(test, code).stream()
        .anyMatch(
            use ->
                use.local() != null
                    && (counted == null || !counted.index().equals(use.local()))
                    && !use.unit().writes(use.local()).isEmpty())) {
      return true;
    }
    return Stream.concat(
            Stream.of(test),
            Dependencies.of(test, code).stream()
                .map(Place::definition)
                .filter(value -> value.isWithin(code)))
        .filter(part -> ownReads.stream().noneMatch(part::isWithin))
        .anyMatch(
            part -> {
              Footprint own =
                  Footprint.presumed(
                      List.of(part),
                      Iterables.find(ownReads, read -> read.isWithin(part), null),
                      part.unit());
              return own.changesState(code)
                  || (part.user().isForEach() && round.isSeenToChange(Ownership.of(part), code))
                  || own.readsChangesOf(round, code)
                  || own.callsUnknownCode()
                  || part.contains(EqualElements::tellsEqualOnesApart)
                  || asksAnotherObject(part, code);
            });
  }

  /** A test by identity, or a step of another iterator. */
  private static boolean tellsEqualOnesApart(Place part) {
    return Access.NEXT.matches(Call.at(part))
        || (part.isEqualityTest()
            && Guard.comparedWithNull(part) == null
            && part.children().stream()
                .noneMatch(side -> side.type().isPrimitive() || side.type().tsym.isEnum()));
  }

  /**
   * A getter of the element answers alike for equal ones; that of any other object may have state.
   */
  private static boolean asksAnotherObject(Place test, Place code) {
    return Call.allIn(test).stream()
        .anyMatch(
            call ->
                Callees.isPresumedGetter(call)
                    && !call.isUnbound()
                    && (call.receiver() == null
                        || call.path().variables().stream()
                            .noneMatch(
                                variable ->
                                    Variables.variesIn(
                                        variable,
                                        requireNonNullElse(code.enclosingLoopOrLambda(), code)))));
  }
}
