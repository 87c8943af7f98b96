package dev.iterlint.errorprone;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.output.baseline.Baseline;
import dev.iterlint.output.baseline.Fingerprint;
import dev.iterlint.output.baseline.Fingerprints;
import dev.iterlint.output.files.Locations;
import dev.iterlint.output.sarif.SarifReport;
import dev.iterlint.syntax.SourceUnit;
import java.nio.file.Path;

/** Passes what one check says about one file on to the baseline and the report. */
final class Recording {
  private final Compilation compilation;
  private final BugChecker check;
  private final SourceUnit unit;
  private final Path file;
  private final Fingerprints fingerprints;
  private boolean complete = true;

  Recording(Compilation compilation, BugChecker check, SourceUnit unit) {
    this.compilation = compilation;
    this.check = check;
    this.unit = unit;
    this.file = Locations.of(unit.tree().getSourceFile());
    this.fingerprints = new Fingerprints(check.canonicalName(), unit);
  }

  boolean isGated() {
    return compilation.settings().gate();
  }

  /** Records a finding, and says whether the user should see it. */
  boolean admit(Finding finding, SeverityLevel severity) {
    Fingerprint fingerprint = fingerprints.next(finding.place());
    Baseline baseline = compilation.baseline();
    if (baseline != null) {
      baseline.found(file, fingerprint);
      if (compilation.settings().updateBaseline() || baseline.lists(file, fingerprint)) {
        return false;
      }
    }
    if (severity == SeverityLevel.ERROR) {
      compilation.countOwnError();
    }
    SarifReport report = compilation.report();
    if (report != null) {
      report.addResult(unit, finding, severity, fingerprint);
    }
    return true;
  }

  void notice(Tree tree, String message, boolean failsBuild, boolean isCrash) {
    missedSomething();
    if (failsBuild) {
      compilation.countOwnError();
    }
    SarifReport report = compilation.report();
    if (report != null) {
      report.addNotification(unit, tree, message, isCrash);
    }
  }

  /** A finding that was not made again may then still be there, so its entry has to stay. */
  void missedSomething() {
    complete = false;
  }

  void finish() {
    compilation.inputs().checked(file);
    Baseline baseline = compilation.baseline();
    if (baseline != null && complete) {
      baseline.checked(file, Locations.sourceRoot(file, unit.tree()), check.canonicalName());
    }
    SarifReport report = compilation.report();
    if (report != null) {
      report.addRule(check);
    }
  }
}
