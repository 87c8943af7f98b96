package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.errorprone.IterlintCheck;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.rules.reuse.fix.ReuseFixes;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An {@code Iterable} or {@code Supplier} that works only once is used twice, or handed out. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = "An Iterable or Supplier that works only once is used twice",
    severity = BugPattern.SeverityLevel.WARNING,
    linkType = BugPattern.LinkType.CUSTOM,
    link = "docs/checks/OneShotIterableReuse.md")
public final class OneShotIterableReuse extends IterlintCheck {
  private static final long serialVersionUID = 1;

  @Override
  protected List<TreePath> candidates(SourceUnit unit) {
    List<TreePath> candidates = new ArrayList<>();
    for (TreePath exit : unit.index().ofKind(Tree.Kind.RETURN)) {
      Type type = getType(((ReturnTree) exit.getLeaf()).getExpression());
      if (type != null
          && type.tsym != null
          && (type.tsym.name.contentEquals("Iterable") || type.tsym.isAnonymous())) {
        candidates.add(exit);
      }
    }
    candidates.addAll(Suspects.of(unit).ofSources);
    return candidates;
  }

  @Override
  protected void inspect(TreePath candidate, SourceUnit unit, Consumer<Finding> findings) {
    if (candidate.getLeaf() instanceof ReturnTree exit) {
      inspectResult(new TreePath(candidate, exit.getExpression()), unit, findings);
      return;
    }
    SpentSourceFinder search = new SpentSourceFinder(new Body(candidate), unit);
    for (Reuse reuse : search.run()) {
      OneShot source = requireNonNull(search.sourceOf(reuse.first()));
      if (!ExpectedFailure.surrounds(reuse.second().site(), unit)) {
        findings.accept(
            reuse.finding(
                message(reuse, source, unit),
                ReuseFixes.of(reuse, source, unit),
                "collect the elements once"));
      }
    }
  }

  private static void inspectResult(TreePath result, SourceUnit unit, Consumer<Finding> findings) {
    TreePath value = unit.variables().definition(result);
    OneShot source =
        Supertypes.of(unit).is(value, Classes.ITERABLE) ? OneShot.madeBy(value, unit) : null;
    TreePath stored = source == null ? null : source.stored();
    if (source != null && stored != null && TreePaths.isWithin(stored, value.getLeaf())) {
      ReuseFixes.takingInside(source, unit)
          .ifPresent(
              fix ->
                  findings.accept(
                      Finding.at(
                              value,
                              "the returned Iterable hands out the same %s each time, so a second traversal %s"
                                  .formatted(
                                      Finding.quote(unit, stored.getLeaf()), consequence(source)))
                          .withFixes(List.of(fix))));
    }
  }

  private static String message(Reuse reuse, OneShot source, SourceUnit unit) {
    TreePath stored = source.stored();
    String reason =
        stored != null
            ? "hands out the same %s each time (line %d)"
                .formatted(Finding.quote(unit, stored.getLeaf()), unit.line(stored.getLeaf()))
            : "is a DirectoryStream, which works only once,";
    return "%s %s and %s used by %s %s; this use %s"
        .formatted(
            reuse.name(unit),
            reason,
            reuse.certain() ? "was" : "may have been",
            reuse.agent(),
            reuse.when(unit),
            consequence(source));
  }

  private static String consequence(OneShot source) {
    return source.throwsOnReuse() ? "throws IllegalStateException" : "finds nothing";
  }
}
