package dev.iterlint.errorprone;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.VisitorState;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.api.JavacTrees;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Notice;
import dev.iterlint.engine.Sink;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.Map;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** The one way from a check's diagnostics in a file to Error Prone, the baseline and the report. */
final class Reporter implements Sink {
  private static final String NOT_UTF_8 =
      " (no fix is offered: this file is not known to be UTF-8, and Error Prone's patch mode corrupts other encodings)";

  private final IterlintCheck check;
  private final SourceUnit unit;
  private final VisitorState state;
  private final @Nullable Compilation compilation;

  Reporter(IterlintCheck check, SourceUnit unit, VisitorState state) {
    this.check = check;
    this.unit = unit;
    this.state = state;
    Map<String, String> flags = state.errorProneOptions().getFlags().getFlagsMap();
    this.compilation =
        !flags.isEmpty() && Startup.hasOptions(flags.keySet()) ? Compilation.of(state) : null;
  }

  @Override
  public boolean isSuppressedIn(Tree declaration) {
    return check.isSuppressed(declaration, state);
  }

  @Override
  public void found(Diagnostic found, Place place) {
    Diagnostic finding =
        PatchMode.wouldCorrupt(unit, found.fixes()) ? found.withoutFixes(NOT_UTF_8) : found;
    SeverityLevel severity =
        isGated()
            ? SeverityLevel.ERROR
            : state.severityMap().getOrDefault(check.canonicalName(), check.defaultSeverity());
    if (compilation == null || compilation.admit(finding, severity)) {

      report(
          check
              .buildDescription(place.tree())
              .setMessage(finding.text())
              .addAllFixes(
                  Suggestions.of(
                      finding.fixes(),
                      place,
                      compilation != null && compilation.appliesSuggestions())),
          !isGated() && PatchMode.wouldStopAtWarning(state) ? SeverityLevel.SUGGESTION : severity);
    }
  }

  /** A message about iterlint itself does not take the check's severity. */
  @Override
  public void failed(Notice notice, Tree tree) {
    boolean failsBuild = notice.isCrash() && isGated();
    if (compilation != null) {
      compilation.record(notice, failsBuild);
    }

    if (failsBuild) {
      report(check.buildDescription(tree).setMessage(notice.message()), SeverityLevel.ERROR);
    } else {
      JavacTrees.instance(state.context)
          .printMessage(
              // -nowarn must not hide that code went unchecked.
              notice.isCrash() ? Kind.MANDATORY_WARNING : Kind.WARNING,
              "[" + check.canonicalName() + "] " + notice.message(),
              tree,
              unit.tree());
    }
  }

  void finished(boolean complete) {
    if (compilation != null) {
      compilation.ran(check.rule(), unit.tree(), complete);
    }
  }

  /** Error Prone stops checking after an error that did not go through it. */
  private void report(Description.Builder description, SeverityLevel severity) {
    state.reportMatch(description.build().applySeverityOverride(severity));
  }

  private boolean isGated() {
    return compilation != null && compilation.isGated();
  }
}
