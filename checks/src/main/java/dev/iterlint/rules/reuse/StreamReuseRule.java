package dev.iterlint.rules.reuse;

import dev.iterlint.effects.Use;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.SingleUse;
import dev.iterlint.rules.reuse.fix.AssignBackFix;
import dev.iterlint.rules.reuse.fix.ReuseFixes;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.function.Consumer;

/** A stream is operated on after it was linked, consumed or closed. */
public final class StreamReuseRule extends Rule {
  public static final String SUMMARY = "A stream is used after it was operated on or closed";

  public StreamReuseRule() {
    super("StreamReuse", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    return Prefilter.of(unit).bodiesThatMayReuse(SingleUse.STREAM, value -> true);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    for (Reuse reuse : new SpentStreamFinder(new Body(candidate)).run()) {
      if (ExpectedFailure.ofSpentObject(reuse.second())) {
        continue;
      }
      boolean dropped = DroppedResult.isAt(reuse.first());
      String message =
          "%s %s already %s by %s %s%s; using it again throws IllegalStateException"
              .formatted(
                  reuse.name(),
                  reuse.certain() ? "is" : "may be",
                  reuse.first().kind() == Use.CLOSES ? "closed" : "spent",
                  reuse.agent(),
                  reuse.when(),
                  dropped ? ", whose result is dropped" : "");
      List<Fix> fixes = dropped ? AssignBackFix.of(reuse).stream().toList() : ReuseFixes.of(reuse);
      String advice =
          dropped
              ? "go on with that result instead"
              : "open a new stream for each use, or collect the elements once";
      findings.accept(reuse.finding(message, fixes, advice));
    }
  }
}
