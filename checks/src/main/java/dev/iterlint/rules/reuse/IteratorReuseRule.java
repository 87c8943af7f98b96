package dev.iterlint.rules.reuse;

import dev.iterlint.effects.Use;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.SingleUse;
import dev.iterlint.rules.reuse.fix.ReuseFixes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.function.Consumer;

/** An iterator, enumeration or spliterator is read after it was drained. */
public final class IteratorReuseRule extends Rule {
  public static final String SUMMARY = "An iterator is traversed after it was drained";

  public IteratorReuseRule() {
    super("IteratorReuse", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    return Prefilter.of(unit).bodiesThatMayReuse(SingleUse.CURSOR, value -> true);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    for (Reuse reuse : new DrainedCursorFinder(new Body(candidate)).run()) {
      findings.accept(
          reuse.finding(
              message(reuse),
              ReuseFixes.of(reuse),
              "take a new iterator for each pass, or collect the elements once"));
    }
  }

  private static String message(Reuse reuse) {
    if (reuse.isRepetition() && reuse.first().kind() == Use.SEARCHES) {
      return "%s was already searched %s, so this search misses the elements that were passed then"
          .formatted(reuse.name(), reuse.when());
    }
    return "%s %s drained by %s %s, so nothing is left to read here"
        .formatted(
            reuse.name(), reuse.certain() ? "was" : "may have been", reuse.agent(), reuse.when());
  }
}
