package dev.iterlint.errorprone;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.iterlint.engine.Finding;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.function.Consumer;

/** The base of every check: it picks cheap candidates from the index, and inspects each in turn. */
public abstract class IterlintCheck extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1;

  /** The places worth a closer look. This runs on every file, so it must cost next to nothing. */
  protected abstract List<TreePath> candidates(SourceUnit unit);

  /** Hands each finding over as soon as it is made, so that later fixes can avoid its names. */
  protected abstract void inspect(TreePath candidate, SourceUnit unit, Consumer<Finding> findings);

  @Override
  public final Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    SourceUnit unit = SourceUnit.of(state);
    Reporter reporter = new Reporter(this, unit, state);
    List<TreePath> candidates = List.of();
    try {
      candidates = candidates(unit);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      reporter.failed(unit.root(), failure);
    }
    for (TreePath candidate : candidates) {
      try {
        inspect(candidate, unit, reporter);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
        reporter.failed(candidate, failure);
      }
    }
    reporter.finished();
    return Description.NO_MATCH;
  }
}
