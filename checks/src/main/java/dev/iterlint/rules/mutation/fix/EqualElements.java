package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.stream.Stream;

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
            .flatMap(step -> Guard.between(step.site(), code).stream())
            .map(Guard::test);
    Stream<Place> stages =
        Pipeline.endingAt(traversal.path()).stages().stream()
            .flatMap(stage -> stage.call().arguments().stream())
            .filter(function -> !function.bare().equals(traversal.body()));
    return byValue.isEmpty()
        || Stream.concat(tests, stages)
            .noneMatch(test -> dependsOnEarlierRounds(test, code, traversal));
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
    return Stream.concat(
            Stream.of(test),
            Dependencies.of(test, code).stream()
                .map(Place::definition)
                .filter(value -> value.isWithin(code)))
        .filter(part -> !Access.NEXT.matches(Call.at(part)))
        .anyMatch(
            part -> {
              Footprint own =
                  Footprint.presumed(
                      List.of(part),
                      Iterables.find(ownReads, read -> read.isWithin(part), null),
                      part.unit());
              return own.changesState(code)
                  || own.readsChangesOf(round, code)
                  || own.runsForeignCode()
                  || asksAnotherObject(part, code);
            });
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
