package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.engine.Rule;
import dev.iterlint.engine.SingleUseValues;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.rules.reuse.fix.ReuseFixes;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An {@code Iterable} or {@code Supplier} that works only once is used twice, or handed out. */
public final class OneShotIterableReuseRule extends Rule {
  public static final String SUMMARY = "An Iterable or Supplier that works only once is used twice";

  public OneShotIterableReuseRule() {
    super("OneShotIterableReuse", SUMMARY);
  }

  @Override
  public List<TreePath> candidates(SourceUnit unit) {
    List<TreePath> candidates = new ArrayList<>();
    for (TreePath exit : unit.index().ofKind(Tree.Kind.RETURN)) {
      if (Supertypes.of(unit)
          .is(getType(((ReturnTree) exit.getLeaf()).getExpression()), Classes.ITERABLE)) {
        candidates.add(exit);
      }
    }
    candidates.addAll(
        Prefilter.of(unit)
            .bodiesThatMayReuse(
                SingleUseValues.Kind.SOURCE, value -> OneShot.behind(value) != null));
    return candidates;
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {

    if (candidate.getLeaf() instanceof ReturnTree exit) {
      inspectResult(new TreePath(candidate, exit.getExpression()), findings);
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

  private static void inspectResult(TreePath result, Consumer<Finding> findings) {
    TreePath value = Variables.definition(result);
    OneShot source = isA(value, Classes.ITERABLE) ? OneShot.madeBy(value) : null;
    TreePath stored = source == null ? null : source.stored();
    if (source != null && stored != null && TreePaths.isWithin(stored, value)) {
      ReuseFixes.takingInside(source, SourceUnit.of(result))
          .ifPresent(
              fix ->
                  findings.accept(
                      Finding.at(
                              value,
                              "the returned Iterable hands out the same %s each time, so a second traversal %s"
                                  .formatted(Finding.quote(stored), consequence(source)))
                          .withFixes(List.of(fix))));
    }
  }

  private static String message(Reuse reuse, OneShot source) {
    TreePath stored = source.stored();
    String reason =
        stored != null
            ? "hands out the same %s each time (line %d)"
                .formatted(Finding.quote(stored), reuse.unit().line(stored))
            : "is a "
                + requireNonNull(Trait.ONE_SHOT.classIn(typeOf(source.maker()), reuse.unit())).name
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
