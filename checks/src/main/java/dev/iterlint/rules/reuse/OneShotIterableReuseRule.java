package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.engine.Rule;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.fix.ReuseFixes;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import java.util.function.Consumer;

/** An {@code Iterable} or {@code Supplier} that works only once is used twice, or handed out. */
public final class OneShotIterableReuseRule extends Rule {
  public static final String SUMMARY = "An Iterable or Supplier that works only once is used twice";

  public OneShotIterableReuseRule() {
    super("OneShotIterableReuse", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = unit.index().ofKind(Tree.Kind.RETURN);
    candidates.removeIf(
        exit -> !unit.isA(getType(((ReturnTree) exit.tree()).getExpression()), Classes.ITERABLE));
    candidates.addAll(
        Prefilter.of(unit)
            .bodiesThatMayReuse(SingleUse.SOURCE, value -> OneShot.of(value) != null));
    return candidates;
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    if (candidate.tree() instanceof ReturnTree exit) {
      inspectResult(candidate.child(exit.getExpression()), findings);
      return;
    }
    SpentSourceFinder search = new SpentSourceFinder(new Body(candidate));
    for (Reuse reuse : search.run()) {
      OneShot source = requireNonNull(search.sourceOf(reuse.first()));
      if (!ExpectedFailure.ofSpentObject(reuse.second())) {
        findings.accept(
            reuse.finding(
                message(reuse, source), ReuseFixes.of(reuse, source), "collect the elements once"));
      }
    }
  }

  private static void inspectResult(Place result, Consumer<Finding> findings) {
    Place value = result.definition();
    OneShot source = value.isA(Classes.ITERABLE) ? OneShot.madeBy(value) : null;
    Place stored = source == null ? null : source.stored();
    if (source != null
        && stored != null
        && stored.isWithin(value)
        && couldStartAfresh(stored.definition())) {
      String message =
          "the returned Iterable hands out the same %s each time, so a second traversal %s"
              .formatted(stored.quote(), consequence(source));
      findings.accept(
          Finding.at(value, message)
              .withFixesOrAdvice(ReuseFixes.ofResult(source), "make it inside iterator()"));
    }
  }

  /**
   * An adapter for what can be read only once anyway, such as a file or a given iterator, is fine.
   */
  private static boolean couldStartAfresh(Place made) {
    Place start =
        Pipeline.endingAt(
                requireNonNullElse(
                    StreamOperation.ESCAPES.matches(Call.at(made)) ? Call.receiverAt(made) : null,
                    made))
            .head()
            .definition();
    return Identity.isMadeBy(start)
        && Footprint.seemsRepeatable(start)
        && !start.contains(each -> each.variable() != null && OneShot.of(each) != null);
  }

  private static String message(Reuse reuse, OneShot source) {
    Place stored = source.stored();
    String reason =
        stored != null
            ? "hands out the same %s each time (line %d)".formatted(stored.quote(), stored.line())
            : "is a "
                + requireNonNull(Trait.ONE_SHOT.classIn(source.maker().type(), reuse.body().unit()))
                    .name
                + ", which works only once,";
    return "%s %s and %s used by %s %s; this use %s"
        .formatted(
            reuse.name(),
            reason,
            reuse.certain() ? "was" : "may have been",
            reuse.agent(),
            reuse.when(),
            consequence(source));
  }

  private static String consequence(OneShot source) {
    return source.throwsOnReuse() ? "throws IllegalStateException" : "finds nothing";
  }
}
