package dev.iterlint.rules.reuse.fix;

import com.google.common.collect.Lists;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Branches;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;

/** Whether it makes a difference to read all elements of a stream or iterator ahead of its uses. */
final class EagerReading {
  private EagerReading() {}

  static boolean goesUnnoticed(Place subject, Place anchor, Reuse reuse) {
    List<Place> makers = makersOf(subject);
    List<Effect<Use>> uses =
        reuse.all().stream()
            .filter(use -> use.site().start() >= anchor.start() && use.kind() != Use.CLOSES)
            .toList();
    if (mayFreezeSource(subject)) {
      return false;
    }
    if (makers.size() == 1
        && Identity.isMadeBy(makers.get(0))
        && Footprint.isRepeatable(makers.get(0))
        && !Footprint.presumed(makers.get(0)).mayThrow()) {
      return true;
    }
    // Effects, failures and waiting must have happened anyway, under the same handlers.
    boolean allReadAll =
        uses.stream()
            .allMatch(
                use -> readsAll(use) || use.kind() == Use.RETURNS || UseAnalysis.isStepOfLoop(use));
    return uses.stream().noneMatch(use -> isCaughtInside(use.site(), anchor))
        && ((allReadAll && (makers.isEmpty() || reuse.certain()))
            || uses.stream().anyMatch(use -> readsAll(use) && isCertain(use, anchor)));
  }

  static boolean mayFreezeSource(Place subject) {
    return makersOf(subject).stream().anyMatch(maker -> new Source(maker).mayChangeWhileRead());
  }

  /** The expressions of this body that give a local its iterator or stream. */
  private static List<Place> makersOf(Place subject) {
    return subject.local() == null
        ? List.of()
        : Lists.transform(ValueSteps.from(subject, Via.ASSIGNMENT), Place::definition);
  }

  private static boolean isCertain(Effect<Use> use, Place anchor) {
    return use.site().isWithin(anchor.up())
        && Branches.alwaysFollows(anchor, use.site())
        && CalleeConditions.isCertain(use);
  }

  static boolean readsAll(Effect<Use> use) {
    if (use.kind() != Use.SPENDS) {
      return use.kind() == Use.DRAINS || use.kind() == Use.DISCARDS || use.kind() == Use.TRAVERSES;
    }
    for (Call call = Call.at(use.origin().site()); call != null; call = Call.on(call.path())) {
      StreamOperation operation = StreamOperation.of(call);
      if (operation == StreamOperation.TERMINAL || operation == StreamOperation.BUFFERS) {
        return true;
      }
      if (operation == null
          || operation == StreamOperation.TRUNCATES
          || !operation.isIntermediate()) {
        return false;
      }
    }
    return false;
  }

  /** Whether a handler that the anchor is outside of would have caught a failure of the source. */
  private static boolean isCaughtInside(Place use, Place anchor) {
    for (Place each = use; each.up() != null && !anchor.up().isWithin(each); each = each.up()) {
      if (each.isTryBlock() && Branches.catchesUnchecked(each.up())) {
        return true;
      }
    }
    return false;
  }
}
