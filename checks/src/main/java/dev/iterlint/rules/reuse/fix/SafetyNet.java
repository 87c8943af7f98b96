package dev.iterlint.rules.reuse.fix;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Sets;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The later use may be there just in case, and rely on finding nothing. */
final class SafetyNet {
  private SafetyNet() {}

  static boolean mayBe(Reuse reuse) {
    Place subject = reuse.subject();
    if (subject == null || SingleUse.of(subject) != SingleUse.CURSOR || reuse.isRepetition()) {
      return false;
    }
    List<Place> later =
        References.like(subject, reuse.body()).stream()
            .filter(reuse.first().site()::precedes)
            .toList();
    return later.stream().map(Call::using).anyMatch(SafetyNet::testsForNone)
        || throwsForMore(later, reuse)
        || fillsSameCollection(reuse);
  }

  private static boolean throwsForMore(List<Place> references, Reuse reuse) {
    return reuse.body().find(each -> each.is(Tree.Kind.THROW)).stream()
        .flatMap(exit -> Guard.at(exit).stream())
        .anyMatch(
            guard -> {
              SizeTest size = SizeTest.of(guard);
              return (guard.loop() == null && guard.showsMoreIn(references::contains))
                  || (size != null
                      && size.showsFilled()
                      && size.subject().definition().contains(references::contains));
            });
  }

  /** As the tail of a merge does, or the last of several batches. */
  private static boolean fillsSameCollection(Reuse reuse) {
    Place pass = reuse.first().site();
    boolean readsSecondCursor =
        Call.allIn(pass).stream()
            .anyMatch(step -> Access.NEXT.matches(step) && !UseAnalysis.isOn(step, reuse.target()));
    return Sets.intersection(filledBy(reuse.first()), filledBy(reuse.second())).stream()
        .anyMatch(
            output ->
                readsSecondCursor
                    || output.variables().stream()
                        .anyMatch(batch -> Variables.isWrittenIn(batch, pass)));
  }

  private static Set<AccessPath> filledBy(Effect<Use> use) {
    return ChangeAnalysis.ofRunning(use.site()).stream()
        .filter(change -> change.kind().adds())
        .map(Effect::collection)
        .collect(toImmutableSet());
  }

  private static boolean testsForNone(@Nullable Call call) {
    if (Access.HAS_NEXT.matches(call)) {
      return call.path().user().is(Tree.Kind.LOGICAL_COMPLEMENT);
    }
    VarSymbol count = Role.COUNT_REST.matches(call) ? call.path().holder() : null;
    return Role.COUNT_REST.matches(call)
        && (count == null ? List.of(call.path()) : call.unit().uses(count))
            .stream()
                .map(Place::user)
                .anyMatch(test -> test.isBinary() && Place.isConstant(test.right(), 0));
  }
}
