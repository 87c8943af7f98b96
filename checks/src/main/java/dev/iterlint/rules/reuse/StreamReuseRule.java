package dev.iterlint.rules.reuse;

import com.sun.source.util.TreePath;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.rules.reuse.fix.AssignBackFix;
import dev.iterlint.rules.reuse.fix.ReuseFixes;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.syntax.Body;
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
  public List<TreePath> candidates(SourceUnit unit) {
    return Suspects.of(unit).ofStreams;
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {

    for (Reuse reuse : new SpentStreams(new Body(candidate)).run()) {
      if (ExpectedFailure.surrounds(reuse.second().site())) {
        continue;
      }
      boolean dropped = AssignBackFix.dropsResult(reuse.first());
      String message =
          "%s %s already %s by %s %s%s; using it again throws IllegalStateException"
              .formatted(
                  reuse.name(),
                  reuse.certain() ? "is" : "may be",
                  reuse.first().kind() == Use.CLOSES ? "closed" : "spent",
                  reuse.agent(),
                  reuse.when(),
                  dropped ? ", whose result is dropped" : "");
      findings.accept(
          dropped
              ? reuse.finding(
                  message,
                  AssignBackFix.of(reuse).stream().toList(),
                  "go on with that result instead")
              : reuse.finding(
                  message,
                  ReuseFixes.of(reuse),
                  "open a new stream for each use, or collect the elements once"));
    }
  }

  private static final class SpentStreams extends ReuseFinder {
    SpentStreams(Body body) {
      super(body);
    }

    @Override
    boolean usesUp(Effect<Use> use, List<Effect<Use>> all) {
      return use.kind() == Use.SPENDS || use.kind() == Use.CLOSES;
    }

    @Override
    boolean needsFresh(Effect<Use> use) {
      return use.kind() == Use.SPENDS || use.kind() == Use.RETURNS;
    }

    @Override
    boolean spendsAtOnce(Effect<Use> use) {
      return true;
    }
  }
}
