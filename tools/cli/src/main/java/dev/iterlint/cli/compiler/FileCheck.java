package dev.iterlint.cli.compiler;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Lists;
import com.sun.source.tree.Tree;
import dev.iterlint.cli.project.Source;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Engine;
import dev.iterlint.engine.Fingerprint;
import dev.iterlint.engine.Fingerprints;
import dev.iterlint.engine.Notice;
import dev.iterlint.engine.Sink;
import dev.iterlint.errorprone.IterlintCheck;
import dev.iterlint.fix.Edit;
import dev.iterlint.fix.Patch;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Runs the checks on one file that has its types. */
final class FileCheck {
  private final Source source;
  private final SourceUnit unit;
  private final Request request;
  private final List<Diagnostic> findings = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final Set<String> finished = new HashSet<>();
  private final FixSet fixes = new FixSet(new ArrayList<>(), new ArrayList<>());

  FileCheck(Source source, SourceUnit unit, Request request) {
    this.source = source;
    this.unit = unit;
    this.request = request;
  }

  /**
   * Of the baseline entries in {@code doubtful}, those whose code is still there stay undecided.
   */
  CheckedFile run(
      List<IterlintCheck> checks,
      List<Fingerprint> doubtful,
      List<javax.tools.Diagnostic<?>> errors) {
    Engine engine = new Engine(unit);
    for (IterlintCheck check : checks) {
      if (engine.run(check.rule(), new Collector(check))) {
        finished.add(check.rule().name());
      }
    }
    findings.sort(Comparator.comparingInt(finding -> finding.location().start()));
    List<Fingerprint> found = Lists.transform(findings, Diagnostic::fingerprint);
    return new CheckedFile(
        source,
        findings.isEmpty() ? "" : unit.text(),
        findings,
        notices,
        finished,
        doubtful.stream()
            .filter(entry -> !found.contains(entry) && Fingerprints.codeExists(entry, unit))
            .toList(),
        fixes,
        fixes.edits().isEmpty() && !request.comparesErrors(source)
            ? Set.of()
            : errors.stream().map(error -> error.getMessage(Locale.ROOT)).collect(toImmutableSet()),
        errors.stream().anyMatch(error -> isAboutAMissingClass(error.getCode())));
  }

  private static boolean isAboutAMissingClass(String code) {
    return code.contains(".cant.resolve")
        || code.endsWith(".doesnt.exist")
        || code.endsWith(".cant.access");
  }

  private final class Collector implements Sink {
    private final IterlintCheck check;

    Collector(IterlintCheck check) {
      this.check = check;
    }

    @Override
    public boolean isSuppressedIn(Tree declaration) {
      return check.isSuppressed(declaration, unit.state());
    }

    @Override
    public void found(Diagnostic finding, Place place) {
      findings.add(finding);
      if (!finding.fixes().isEmpty()
          && request.wantsFixed(source, finding, fixes.findings().size())) {
        List<Edit> edits = Patch.of(unit).add(finding.fixes().get(0), place);
        if (fixes.edits().addAll(edits)) {
          fixes.findings().add(finding.fingerprint());
        }
      }
    }

    @Override
    public void failed(Notice notice, Tree tree) {
      notices.add(notice);
    }
  }
}
