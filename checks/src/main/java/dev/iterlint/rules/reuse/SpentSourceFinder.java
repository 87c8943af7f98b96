package dev.iterlint.rules.reuse;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.reuse.quiet.ChosenByArgument;
import dev.iterlint.rules.reuse.quiet.PickUpAfterFailure;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the one-shot iterables and suppliers that are used twice. */
final class SpentSourceFinder extends ReuseFinder {
  private static final int DEEPEST_CALLER = 4;

  private final Map<Effect<Use>, Optional<OneShot>> sources = new HashMap<>();

  SpentSourceFinder(Body body) {
    super(body);
  }

  /** What makes the target of a use one-shot, if anything does. */
  @Nullable OneShot sourceOf(Effect<Use> use) {
    return sources.computeIfAbsent(use, unused -> Optional.ofNullable(find(use))).orElse(null);
  }

  private static @Nullable OneShot find(Effect<Use> use) {
    for (Effect<Use> step : use.chain()) {
      for (Place reference : References.leadingTo(step)) {
        OneShot source = ownOrPassed(reference, step.equals(use) ? DEEPEST_CALLER : 0);
        if (source != null) {
          return source;
        }
      }
    }
    return null;
  }

  /** For a parameter that is never assigned, one caller that passes a one-shot object is enough. */
  private static @Nullable OneShot ownOrPassed(Place reference, int callers) {
    OneShot source = OneShot.of(reference);
    Place value = reference.definition();
    if (source != null
        || callers == 0
        || value.local() == null
        || !ValueSteps.from(value, Via.ASSIGNMENT).isEmpty()) {
      return source;
    }
    return ValueSteps.from(value, Via.ARGUMENT).stream()
        .map(argument -> ownOrPassed(argument, callers - 1))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Override
  boolean usesUp(Effect<Use> use, List<Effect<Use>> all) {
    if (!needsFresh(use) || (all.size() == 1 && use.site().enclosingLoopOrLambda() == null)) {
      return false;
    }
    OneShot source = sourceOf(use);
    return source != null
        && (source.throwsOnReuse() || use.kind() == Use.TRAVERSES || drainsResult(use));
  }

  /** Reading part of a stored iterator leaves the rest for the next use. */
  private boolean drainsResult(Effect<Use> opening) {
    Place site = opening.origin().site();
    for (Call next = Call.on(site); next != null; next = Call.on(next.path())) {
      StreamOperation operation = StreamOperation.of(next);
      if (operation == null || operation == StreamOperation.TRUNCATES) {
        break;
      }
      if (operation == StreamOperation.TERMINAL) {
        return true;
      }
    }
    AccessPath result = Identity.of(site);
    VarSymbol holder = site.holder();
    return result.last().site() == site.tree()
        && UseAnalysis.in(site.body()).stream()
            .anyMatch(
                use ->
                    use.kind() == Use.DRAINS
                        && (use.target().equals(result)
                            || (holder != null && holder.equals(use.target().variable()))));
  }

  @Override
  boolean needsFresh(Effect<Use> use) {
    return use.kind() == Use.TRAVERSES || use.kind() == Use.OPENS;
  }

  @Override
  boolean spendsAtOnce(Effect<Use> use) {
    OneShot source = sourceOf(use);
    return source != null && source.throwsOnReuse();
  }

  @Override
  boolean isDeliberate(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    boolean onlyFetches =
        first.isDirect() && Role.SUPPLY.matches(Call.at(first.site())) && !isOperatedOn(first);
    return onlyFetches
        || (!spendsAtOnce(first) && PickUpAfterFailure.applies(first, second))
        || ChosenByArgument.applies(first, second);
  }

  private boolean isOperatedOn(Effect<Use> opening) {
    VarSymbol holder = opening.site().holder();
    AccessPath result = holder == null ? Identity.of(opening.site()) : Identity.of(holder, unit);
    return UseAnalysis.in(body).stream()
        .anyMatch(use -> use.target().equals(result) && use.kind() != Use.CLOSES);
  }
}
