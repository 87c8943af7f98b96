package dev.iterlint.rules.mutation.fix;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Binding;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a round reads of its collection besides the element that it is at. Once a change works, such
 * a read gives another answer in each round, and the code may have wanted the first.
 */
final class OtherReads {
  private static final int MOST_HELPERS = 200;

  private final Iteration iteration;
  private final Place loop;
  private final Set<Place> changeSites;
  private final List<Place> outerSites;
  private final @Nullable IndexLoop counted;
  private final Set<Body> open = new HashSet<>();
  private int helpersLeft = MOST_HELPERS;

  private OtherReads(Iteration iteration, Traversal traversal, List<Effect<Change>> changes) {
    this.iteration = iteration;
    this.loop = traversal.path();
    this.outerSites = Lists.transform(changes, Effect::site);
    this.counted = IndexLoop.at(traversal.path());
    this.changeSites =
        changes.stream().map(change -> change.origin().site()).collect(toImmutableSet());
  }

  static boolean areAbsent(Iteration iteration, Traversal traversal, List<Effect<Change>> changes) {
    OtherReads reads = new OtherReads(iteration, traversal, changes);
    return traversal.roundCode().stream().noneMatch(code -> reads.occurIn(code, object -> object));
  }

  /** {@code outward} puts an object of the code in the terms of the traversal. */
  private boolean occurIn(Place code, UnaryOperator<AccessPath> outward) {
    return code.contains(
        place -> {
          if (isInTestOfProgress(place)) {
            return false;
          }
          AccessPath object = place.namesValue() ? outward.apply(Identity.of(place)) : null;
          if (object != null && object.backing().equals(iteration.traversed().backing())) {
            return !isHarmless(place, object, outward);
          }
          return isSameFieldOfAnother(place)
              || occurInFunction(place, outward)
              || occurInHelper(Call.at(place), outward);
        });
  }

  private boolean occurInHelper(@Nullable Call call, UnaryOperator<AccessPath> outward) {
    Body helper = Callees.body(call);
    if (call == null || helper == null || !open.add(helper)) {
      return false;
    }
    Binding binding = Identity.binding(call, helper);
    boolean occur =
        helpersLeft-- <= 0
            || occurIn(helper.code(), object -> outward.apply(binding.toCallerOrUnknown(object)));
    open.remove(helper);
    return occur;
  }

  /** An element's pointer to its owner may lead back to the very collection. */
  private boolean isSameFieldOfAnother(Place place) {
    VarSymbol field = place.namesValue() ? place.variable() : null;
    return field != null
        && Variables.isField(field)
        && field.equals(iteration.traversed().backing().last().name())
        && changeSites.stream().noneMatch(place::isWithin);
  }

  private boolean occurInFunction(Place use, UnaryOperator<AccessPath> outward) {
    Body function = use.local() == null ? null : Body.lambdaAt(use.definition());
    return function != null && helpersLeft-- > 0 && occurIn(function.code(), outward);
  }

  private boolean isHarmless(Place mention, AccessPath object, UnaryOperator<AccessPath> outward) {
    Call call = Call.using(mention);
    AccessPath.Link bucket = object.bucket();
    if (changeSites.stream().anyMatch(mention::isWithin)
        || (bucket != null
            && iteration.traversed().bucket() == null
            && iteration.isKey(bucket.key()))) {
      return true;
    }
    if (call == null) {
      VarSymbol alias = mention.holder();
      return mention.user().is(Tree.Kind.SYNCHRONIZED)
          || (alias != null && Identity.of(alias, mention.unit()).equals(Identity.of(mention)));
    }
    // A view is judged by its own use, and a helper by its body.
    if (View.of(call) != null
        || Callees.body(call) != null
        || (Change.of(call) != null && Call.on(mention) != null && call.path().isDiscarded())) {
      return true;
    }
    Access access = Access.of(call);
    if (object.hasView(View.CURSOR)) {
      return access == Access.NEXT
          || access == Access.PREVIOUS
          || access == Access.HAS_NEXT
          || Change.of(call) != null;
    }
    if (counted != null) {
      return followsIndex(call, outward);
    }
    return (access == Access.ELEMENT
            || access == Access.HAS_KEY
            || call.isDeclaredIn(Classes.TABLE))
        && Identity.arguments(call).stream().map(outward).anyMatch(iteration::isCurrent);
  }

  /** Whether a call reads at a moving position, or only tests such a position against the size. */
  private boolean followsIndex(Call call, UnaryOperator<AccessPath> outward) {
    Place user =
        call.path().user().is(Tree.Kind.MINUS) ? call.path().user().user() : call.path().user();
    Place position =
        Role.AT_POSITION.matches(call)
            ? call.argument(0)
            : (Access.SIZE.matches(call) && Comparisons.isComparison(user.kind()))
                ? user.left()
                : null;
    return position != null
        && Call.allIn(position).isEmpty()
        && position.find(Place::namesValue).stream()
            .map(each -> outward.apply(Identity.of(each)).variable())
            .anyMatch(
                counter ->
                    counter != null
                        && (Variables.isWrittenIn(counter, loop) || isIndexOfOuterLoop(counter)));
  }

  /**
   * A test that decides how far to go, and that nothing but the collection can change, needs the
   * live one.
   */
  private boolean isInTestOfProgress(Place place) {
    Place statement = place.statement();
    return statement != null
        && statement.isWithin(loop)
        && statement.is(Tree.Kind.IF)
        && (outerSites.stream().anyMatch(site -> site.isWithin(statement))
            || !JumpTargets.leaving(statement).isEmpty())
        && !statement
            .children()
            .get(0)
            .contains(
                each ->
                    each.variable() != null
                        && (Variables.variesIn(requireNonNull(each.variable()), loop)
                            || SingleUse.of(each) != null));
  }

  private boolean isIndexOfOuterLoop(VarSymbol counter) {
    return Traversal.around(loop).stream()
        .map(outer -> IndexLoop.at(outer.path()))
        .anyMatch(
            outer ->
                outer != null
                    && outer.index().equals(counter)
                    && Identity.same(outer.source(), iteration.source()));
  }
}
