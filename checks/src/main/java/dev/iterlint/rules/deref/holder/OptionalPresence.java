package dev.iterlint.rules.deref.holder;

import com.google.common.collect.Lists;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/** Whether an Optional is known to have content. */
public final class OptionalPresence {
  private OptionalPresence() {}

  /** Asks about an Optional expression, or about what a method reference is handed. */
  public static boolean isKnown(Place optional) {
    if (optional.isMethodReference()) {
      return followsPresenceFilter(Call.taking(optional));
    }
    for (Guard guard : Guard.at(optional)) {
      Role test = guard.answer() ? Role.IS_PRESENT : Role.IS_ABSENT;
      if (Identity.same(optional, test.receiverAt(guard.test()))) {
        // Two calls of poll() are written alike, and give different Optionals.
        return !isReassignedSince(guard, optional) && Footprint.seemsRepeatable(optional);
      }
    }
    Traversal stage = Traversal.thatBinds(optional);
    return stage != null && followsPresenceFilter(Call.at(stage.path()));
  }

  private static boolean isReassignedSince(Guard guard, Place optional) {
    Place loop = optional.enclosingLoopOrLambda();
    int end = (loop == null || guard.test().isWithin(loop) ? optional : loop).end();
    return optional.variables().stream()
        .flatMap(variable -> optional.unit().writes(variable).stream())
        .anyMatch(write -> guard.test().start() < write.start() && write.start() < end);
  }

  private static boolean followsPresenceFilter(@Nullable Call stage) {
    Place upstream = stage == null ? null : stage.receiver();
    if (upstream == null) {
      return false;
    }
    for (Pipeline.Stage earlier : Lists.reverse(Pipeline.endingAt(upstream).stages())) {
      Place test = Role.FILTER.matches(earlier.call()) ? earlier.call().argument(0) : null;
      if (earlier.operation() == StreamOperation.MAPS) {
        return false;
      }
      if (test != null && isPresenceTest(test.bare())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPresenceTest(Place function) {
    Body lambda = Body.lambdaAt(function);
    Call test = Call.at(lambda == null ? function : lambda.code());
    if (!Role.IS_PRESENT.matches(test)) {
      return false;
    }
    Place tested = test.receiver();
    return lambda == null
        ? tested == null
        : tested != null && lambda.parameters().contains(tested.variable());
  }
}
