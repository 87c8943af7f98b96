package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Branches;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a traversal that only removes matching elements into {@code removeIf}. */
final class RemoveIfFix {
  private RemoveIfFix() {}

  static Optional<Fix> of(Conflict conflict) {
    Traversal traversal = requireNonNull(conflict.traversal());
    Effect<Change> removal = conflict.first();
    boolean isStatement =
        traversal.isLoop()
            || (Role.FOR_EACH.matches(Call.at(traversal.path())) && traversal.path().isStatement());
    if (!isStatement
        || conflict.changes().size() != 1
        || !conflict.source().isA(Classes.COLLECTION)
        || !RemovalConditions.isOfCurrent(removal, conflict)
        || !Footprint.areOperandsRepeatable(removal.call())) {
      return Optional.empty();
    }
    Body lambda = Body.lambdaAt(traversal.body());
    Place code = lambda == null ? traversal.body() : lambda.code();
    boolean isStage = traversal.kind() == Traversal.Kind.STAGE;
    Place condition =
        isStage ? testOfFilter(conflict, code) : testOfBranch(conflict, code, traversal);
    if (condition == null || readsCollection(condition, conflict)) {
      return Optional.empty();
    }
    String test =
        (isStage ? "" : traversal.variables().get(0).name + " -> ")
            + new FixBuilder(condition).movedTo(traversal.path(), condition);
    return LoopRewrite.toRemoveIf(
        traversal.path(),
        conflict.source(),
        test,
        "Use removeIf",
        Grade.sureIf(
            RemovalConditions.canBeLeftToLibrary(conflict)
                && !mayBeImmutable(conflict.source())
                && !maySeeOrder(condition, conflict)));
  }

  /** {@code c.stream().filter(p).forEach(c::remove)} */
  private static @Nullable Place testOfFilter(Conflict conflict, Place code) {
    List<Pipeline.Stage> stages = Pipeline.endingAt(conflict.opening()).stages();
    Place test = stages.get(0).call().argument(0);
    return stages.size() == 2
            && Role.FILTER.matches(stages.get(0).call())
            && test != null
            && conflict.source().isWithin(conflict.opening())
            && Objects.equals(code.onlyExpression(), conflict.first().site())
        ? test
        : null;
  }

  /** A loop or {@code forEach} whose whole body is {@code if (p) c.remove(x);} */
  private static @Nullable Place testOfBranch(Conflict conflict, Place code, Traversal traversal) {
    Place test = LoopRewrite.onlyCondition(code, conflict.first().site());
    if (test == null || !Lambdas.canHold(test)) {
      return null;
    }
    SourceUnit unit = conflict.unit();
    VarSymbol element = traversal.variables().get(0);
    return ElementTypes.of(conflict.source()).stream()
                .anyMatch(
                    type ->
                        unit.types().isSameType(type, element.type)
                            || (element.type.getTypeArguments().isEmpty()
                                && unit.haveSameErasure(type, element.type)))
            && unit.hasSource(test.tree())
        ? test
        : null;
  }

  /** A list tests all elements before it removes one, so the test must not depend on removals. */
  private static boolean readsCollection(Place test, Conflict conflict) {
    AccessPath collection = Identity.of(conflict.source()).backing();
    return test.contains(
        path ->
            path.tree() instanceof ExpressionTree
                && Identity.of(path).backing().equals(collection));
  }

  /** A map or set removes as it goes; other classes test first, in a direction of their own. */
  private static boolean maySeeOrder(Place test, Conflict conflict) {
    AccessPath source = Identity.of(conflict.source());
    if (source.hasView(View.ENTRIES)
        && requireNonNull(conflict.traversal()).variables().stream()
            .anyMatch(entry -> RemovalConditions.isKept(entry, conflict))) {
      return true;
    }
    if (source.hasView(View.KEYS, View.VALUES, View.ENTRIES)
        || (conflict.source().isA(Classes.SET) && RemovalConditions.iteratorCanRemove(conflict))) {
      return false;
    }
    return !Footprint.seemsRepeatable(test)
        || (Branches.isInTry(test) && Footprint.presumed(test).mayThrow())
        || Footprint.presumed(test).mayRead(Ownership.of(conflict.source()), conflict.opening());
  }

  /**
   * An immutable collection refuses {@code removeIf} even when it is empty, as a default often is.
   */
  private static boolean mayBeImmutable(Place source) {
    Origins origins = Origins.of(source);
    return origins.anySeenIs(Trait.IMMUTABLE)
        || origins.sources().stream()
            .map(Call::at)
            .anyMatch(
                maker ->
                    maker != null
                        && (Role.GET_OR_DEFAULT.matches(maker) || Callees.isPresumedGetter(maker)));
  }
}
