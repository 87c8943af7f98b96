package dev.iterlint.rules.reuse;

import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Outcome;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.rules.reuse.quiet.PickUpAfterFailure;
import dev.iterlint.rules.reuse.quiet.Polling;
import dev.iterlint.rules.reuse.quiet.ResumedSearch;
import dev.iterlint.rules.reuse.quiet.ReturnedForChaining;
import dev.iterlint.rules.reuse.quiet.Rewound;
import dev.iterlint.rules.reuse.quiet.TakesTheRest;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.function.Predicate;

/** Finds the iterators that are read after they were drained. */
final class DrainedCursorFinder extends ReuseFinder {
  DrainedCursorFinder(Body body) {
    super(body);
  }

  @Override
  boolean usesUp(Effect<Use> use, List<Effect<Use>> all) {
    return use.kind() == Use.DRAINS || use.kind() == Use.SEARCHES;
  }

  @Override
  boolean needsFresh(Effect<Use> use) {
    return switch (use.kind()) {
      case DRAINS, SEARCHES, RETURNS -> true;
      case ADVANCES -> !UseAnalysis.isStepOfLoop(use) && !ExpectedFailure.ofStep(use);
      default -> false;
    };
  }

  @Override
  boolean spendsAtOnce(Effect<Use> use) {
    return false;
  }

  @Override
  Outcome whenUsedUp(Effect<Use> use) {
    Call search = use.kind() == Use.SEARCHES ? Call.at(use.origin().site()) : null;
    return search == null || !search.returns(TypeTag.BOOLEAN)
        ? Outcome.UNKNOWN
        : UseAnalysis.answerOf(search, /* exhausted= */ true);
  }

  /** A drained iterator says that it has no more, so a path on which it has more is another's. */
  @Override
  Predicate<Node> renewals(Effect<Use> first) {
    return super.renewals(first)
        .or(node -> node.kind() == Node.Kind.WHEN_TRUE && findsMore(node.path(), first));
  }

  private boolean findsMore(Place test, Effect<Use> drain) {
    Call call = Call.at(test);
    Place loop = test.enclosingLoopOrLambda();
    return Access.HAS_NEXT.matches(call)
        && UseAnalysis.isOn(call, drain.target())
        && (Guard.holding(test).loop() != null
            || (loop != null && drain.site().isWithin(loop))
            || Rebinding.happensIn(body, drain.target()));
  }

  @Override
  boolean isDeliberate(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    boolean endsOuterLoop =
        !first.equals(second) && second.site().isLoop() && first.site().isWithin(second.site());
    return endsOuterLoop
        || ReturnedForChaining.applies(first, second)
        || PickUpAfterFailure.applies(first, second)
        || Rewound.applies(first, second, all)
        || TakesTheRest.applies(first, second, all)
        || (first.equals(second) && Polling.applies(first))
        || ResumedSearch.applies(first, second, super.renewals(first));
  }
}
