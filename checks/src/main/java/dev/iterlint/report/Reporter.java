package dev.iterlint.report;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.fixes.Replacements.CoalescePolicy;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.iterlint.fix.Edit;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Patch;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The one way from a check's findings in a file to Error Prone. */
final class Reporter implements Consumer<Finding> {
  private static final String NOT_UTF_8 =
      " (no fix is offered: this file is not UTF-8, and Error Prone's patch mode would corrupt it)";

  private final BugChecker check;
  private final SourceUnit unit;
  private final VisitorState state;
  private final Set<Tree> reported = new HashSet<>();
  private boolean crashed;

  /** The bodies that some check already called too large, so that it is said once. */
  private static final class Skipped {
    final Set<Body> bodies = new HashSet<>();
  }

  Reporter(BugChecker check, SourceUnit unit, VisitorState state) {
    this.check = check;
    this.unit = unit;
    this.state = state;
  }

  @Override
  public void accept(Finding finding) {
    Tree tree = finding.place().getLeaf();
    if (!unit.hasSource(tree) || isSuppressed(finding.place()) || !reported.add(tree)) {
      return;
    }
    Description.Builder description = check.buildDescription(tree).setMessage(finding.message());
    if (!finding.fixes().isEmpty() && !PatchMode.keepsIntact(unit)) {
      description.setMessage(finding.message() + NOT_UTF_8);
    } else if (!finding.fixes().isEmpty() && PatchMode.isOn(state)) {
      Fix first = finding.fixes().get(0);
      description.addFix(suggestion(first, Patch.of(unit).add(first, finding.place())).build());
    } else {
      // Error Prone shows a fix by its first changed line, which must not be an import.
      for (Fix fix : finding.fixes()) {
        SuggestedFix.Builder suggestion = suggestion(fix, fix.edits());
        fix.imports().forEach(suggestion::addImport);
        description.addFix(suggestion.build());
      }
    }
    state.reportMatch(description.build());
  }

  void failed(TreePath place, Throwable failure) {
    if (failure instanceof AnalysisLimitException limit) {
      limitReached(limit);
    } else {
      crashed(place, failure);
    }
  }

  private void limitReached(AnalysisLimitException limit) {
    Body body = limit.body();
    if (!isSuppressed(body.path())
        && unit.analysis(Skipped.class, unused -> new Skipped()).bodies.add(body)) {
      warn(
          body.tree(),
          "iterlint skipped this code: it has "
              + limit.getMessage()
              + "; split it to have it checked");
    }
  }

  private void crashed(TreePath place, Throwable failure) {
    if (crashed || isSuppressed(place)) {
      return;
    }
    crashed = true;
    StackTraceElement[] frames = failure.getStackTrace();
    warn(
        place.getLeaf(),
        "iterlint internal error in "
            + check.canonicalName()
            + " at line "
            + unit.line(place.getLeaf())
            + ": "
            + failure
            + (frames.length == 0 ? "" : " (" + frames[0] + ")")
            + "; this code was not checked, please report it");
  }

  private void warn(Tree tree, String message) {
    Notices.warn(state, tree, "[" + check.canonicalName() + "] " + message);
  }

  private static SuggestedFix.Builder suggestion(Fix fix, List<Edit> edits) {
    SuggestedFix.Builder suggestion = SuggestedFix.builder().setShortDescription(fix.title());
    // Only imports are ever inserted at one place by two fixes.
    suggestion.setCoalescePolicy(CoalescePolicy.EXISTING_FIRST);
    edits.forEach(edit -> suggestion.replace(edit.start(), edit.end(), edit.text()));
    return suggestion;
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
