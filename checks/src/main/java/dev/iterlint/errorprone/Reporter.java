package dev.iterlint.errorprone;

import com.google.common.collect.Iterables;
import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.VisitorState;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.api.JavacTrees;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Location;
import dev.iterlint.engine.Notice;
import dev.iterlint.engine.Sink;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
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
  public void found(Diagnostic found) {
    Diagnostic finding =
        PatchMode.wouldCorrupt(unit, found.fixes()) ? found.withoutFixes(NOT_UTF_8) : found;
    SeverityLevel severity =
        isGated()
            ? SeverityLevel.ERROR
            : state.severityMap().getOrDefault(check.canonicalName(), check.defaultSeverity());
    if (compilation == null || compilation.admit(finding, severity)) {
      Place place = treeAt(finding.location());
      report(
          check
              .buildDescription(place.tree())
              .setMessage(finding.message())
              .addAllFixes(Suggestions.of(finding.fixes(), place)),
          severity);
    }
  }

  /** A message about iterlint itself does not take the check's severity. */
  @Override
  public void failed(Notice notice) {
    boolean failsBuild = notice.isCrash() && isGated();
    if (compilation != null) {
      compilation.record(notice, failsBuild);
    }
    Tree tree = treeAt(notice.location()).tree();
    if (failsBuild) {
      report(check.buildDescription(tree).setMessage(notice.message()), SeverityLevel.ERROR);
    } else {
      JavacTrees.instance(state.context)
          .printMessage(
              Kind.WARNING,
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

  /** The innermost tree with exactly this range, since Error Prone reports at trees only. */
  private Place treeAt(Location location) {
    List<Place> exact = new ArrayList<>(List.of(unit.root()));
    unit.root()
        .walk(
            place -> {
              if (place.start() == location.start() && place.end() == location.end()) {
                exact.add(place);
              }
              // Only members and statements are skipped: the range of a generated tree need not
              // hold its parts.
              boolean isWhole =
                  place.up() != null && (place.up().isClass() || place.up().isBlock());
              return !isWhole
                  || !unit.hasSource(place.tree())
                  || (place.start() <= location.start() && location.end() <= place.end());
            });
    return location.isEmpty() ? unit.root() : Iterables.getLast(exact);
  }
}
