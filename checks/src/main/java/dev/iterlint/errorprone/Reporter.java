package dev.iterlint.errorprone;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.JavacTrees;
import dev.iterlint.engine.Finding;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The one way from a check's findings in a file to Error Prone, the baseline and the report. */
final class Reporter implements Consumer<Finding> {
  private static final String NOT_UTF_8 =
      " (no fix is offered: this file is not known to be UTF-8, and Error Prone's patch mode corrupts other encodings)";

  private final BugChecker check;
  private final SourceUnit unit;
  private final VisitorState state;
  private final @Nullable Recording recording;
  private final Set<Tree> reported = new HashSet<>();
  private boolean crashed;

  Reporter(BugChecker check, SourceUnit unit, VisitorState state) {
    this.check = check;
    this.unit = unit;
    this.state = state;
    Map<String, String> flags = state.errorProneOptions().getFlags().getFlagsMap();
    this.recording =
        !flags.isEmpty() && Startup.hasOptions(flags.keySet())
            ? Compilation.of(state).record(check, unit)
            : null;
  }

  @Override
  public void accept(Finding found) {
    Tree tree = found.place().getLeaf();
    if (!unit.hasSource(tree) || isSuppressed(found.place()) || !reported.add(tree)) {
      return;
    }
    Finding finding =
        PatchMode.wouldCorrupt(unit, found.fixes())
            ? new Finding(found.place(), found.message() + NOT_UTF_8, List.of(), found.related())
            : found;
    SeverityLevel severity =
        isGated()
            ? SeverityLevel.ERROR
            : state.severityMap().getOrDefault(check.canonicalName(), check.defaultSeverity());
    if (recording == null || recording.admit(finding, severity)) {
      report(
          check
              .buildDescription(tree)
              .setMessage(finding.message())
              .addAllFixes(Suggestions.of(finding, unit)),
          severity);
    }
  }

  /** The check could not finish with this place. */
  void failed(TreePath place, Throwable failure) {
    if (failure instanceof AnalysisLimitException limit) {
      limitReached(limit);
    } else if (!crashed && !isSuppressed(place)) {
      crashed = true;
      Tree tree = Failures.nearestSource(place);
      notice(tree, Failures.crash(check, unit.line(tree), failure), isGated(), true);
    }
  }

  void finished() {
    if (recording != null) {
      recording.finish();
    }
  }

  private void limitReached(AnalysisLimitException limit) {
    Body body = limit.body();
    if (isSuppressed(body.path())) {
      return;
    }
    if (Failures.of(unit).isFirstSkipOf(body)) {
      notice(Failures.nearestSource(body.path()), Failures.tooLarge(limit), false, false);
    } else if (recording != null) {
      recording.missedSomething();
    }
  }

  /** A message about iterlint itself, which does not take the check's severity. */
  private void notice(Tree tree, String message, boolean failsBuild, boolean isCrash) {
    if (recording != null) {
      recording.notice(tree, message, failsBuild, isCrash);
    }
    if (failsBuild) {
      report(check.buildDescription(tree).setMessage(message), SeverityLevel.ERROR);
    } else {
      JavacTrees.instance(state.context)
          .printMessage(
              Diagnostic.Kind.WARNING,
              "[" + check.canonicalName() + "] " + message,
              tree,
              unit.tree());
    }
  }

  /**
   * Errors must go through Error Prone: it checks no further file after one that it did not give.
   */
  private void report(Description.Builder description, SeverityLevel severity) {
    state.reportMatch(description.build().applySeverityOverride(severity));
  }

  private boolean isGated() {
    return recording != null && recording.isGated();
  }

  private boolean isSuppressed(TreePath place) {
    for (Tree tree : place) {
      if ((tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree)
          && check.isSuppressed(tree, state)) {
        return true;
      }
    }
    return false;
  }
}
