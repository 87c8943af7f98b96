package dev.iterlint.cli;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.iterlint.cli.compiler.Analysis;
import dev.iterlint.cli.compiler.CheckedFile;
import dev.iterlint.cli.fix.Draft;
import dev.iterlint.cli.fix.Rounds;
import dev.iterlint.cli.fix.SourceWriter;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.Project;
import dev.iterlint.cli.project.Skipped;
import dev.iterlint.cli.project.Source;
import dev.iterlint.cli.project.SourceSet;
import dev.iterlint.cli.report.Diff;
import dev.iterlint.cli.report.Progress;
import dev.iterlint.cli.report.Report;
import dev.iterlint.cli.report.Reported;
import dev.iterlint.cli.report.Summary;
import dev.iterlint.cli.report.Terminal;
import dev.iterlint.cli.settings.RunSettings;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Notice;
import dev.iterlint.output.baseline.Baseline;
import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of {@code check}: analyses, applies the fixes, consults the baseline, and reports. */
final class CheckRun {
  enum Mode {
    CHECK,
    FIX,
    DIFF
  }

  private final Project project;
  private final RunSettings settings;
  private final Mode mode;
  private final @Nullable Baseline baseline;
  private final Terminal terminal;
  private int fixCount;

  CheckRun(
      Project project,
      RunSettings settings,
      Mode mode,
      @Nullable Baseline baseline,
      Terminal terminal) {
    this.project = project;
    this.settings = settings;
    this.mode = mode;
    this.baseline = baseline;
    this.terminal = terminal;
  }

  int run() throws CannotCheckException {
    Rounds rounds = analyse();
    List<CheckedFile> files = new ArrayList<>(rounds.unchanged());
    rounds.drafts().forEach(draft -> files.add(apply(draft)));
    files.sort(Comparator.comparing(file -> file.source().file()));
    List<Skipped> skipped =
        ImmutableList.sortedCopyOf(
            Comparator.comparing(Skipped::file),
            Iterables.concat(project.skipped(), rounds.skipped()));
    List<Notice> notices = files.stream().flatMap(file -> file.notices().stream()).toList();
    List<Reported> findings = files.stream().flatMap(this::newFindings).toList();
    List<String> stale = baseline == null ? List.of() : reconcile(baseline, files);

    Report report = new Report(settings, project.tree(), terminal);
    if (mode != Mode.DIFF) {
      report.write(findings, notices, skipped);
    }
    stale.forEach(entry -> terminal.tell("warning", entry));
    report.tellOfGaps(files, notices, skipped);
    int found = files.stream().mapToInt(file -> file.findings().size()).sum();
    Summary summary = new Summary(files.size(), skipped.size(), findings, found - findings.size());
    report.end(
        switch (mode) {
          case CHECK -> summary.withFixesOffered();
          case FIX -> summary.withFixesApplied(fixCount);
          case DIFF -> summary.withFixesShown(fixCount);
        },
        mode == Mode.DIFF);
    if (terminal.out().checkError()) {
      throw new CannotCheckException("cannot write to standard output");
    }
    if (!skipped.isEmpty() || notices.stream().anyMatch(Notice::isCrash)) {
      return ExitCode.COULD_NOT_CHECK;
    }
    return findings.isEmpty() ? ExitCode.CLEAN : ExitCode.FINDINGS;
  }

  private Rounds analyse() throws CannotCheckException {
    Analysis analysis =
        new Analysis(
            settings.checks(), baseline == null ? unused -> List.of() : baseline::listedIn);
    try (Progress progress =
        new Progress(
            terminal, project.sourceSets().stream().mapToInt(set -> set.sources().size()).sum())) {
      Rounds rounds = new Rounds(this::isToBeFixed, progress::step);
      for (SourceSet set : project.sourceSets()) {
        rounds.run(set, analysis);
      }
      return rounds;
    }
  }

  private Stream<Reported> newFindings(CheckedFile file) {
    return file.findings().stream()
        .filter(finding -> !settings.updatesBaseline() && !isInBaseline(finding))
        .map(finding -> new Reported(finding, file.text()));
  }

  private boolean isToBeFixed(Diagnostic finding) {
    return mode != Mode.CHECK
        && (settings.appliesSuggestions() || finding.fixes().get(0).isSure())
        && !isInBaseline(finding);
  }

  private boolean isInBaseline(Diagnostic finding) {
    return baseline != null && baseline.lists(finding);
  }

  /** Writes or shows a file's fixes, and gives the findings in what is then on disk. */
  private CheckedFile apply(Draft draft) {
    Path file = draft.before().source().file();
    draft
        .refusals()
        .forEach(refusal -> terminal.tell("warning", terminal.show(file) + ": " + refusal));
    try {
      if (draft.fixCount() > 0 && mode == Mode.FIX) {
        SourceWriter.write(draft, project.tree());
      } else if (draft.fixCount() > 0) {
        show(draft);
      }
    } catch (IOException e) {
      terminal.tell("warning", terminal.show(file) + " was not fixed: " + Locations.reason(e));
      return draft.before();
    }
    fixCount += draft.fixCount();
    return mode == Mode.FIX ? draft.after() : draft.before();
  }

  private void show(Draft draft) throws IOException {
    byte[] fixed = SourceWriter.contentOf(draft, project.tree());
    if (!draft.original().hasPlainLines()) {
      throw new IOException("a diff cannot hold UTF-16; --fix can change it");
    }
    // Git patches the target of a link, not the link.
    Path file = draft.before().source().file().toRealPath();
    Path here = Locations.real(terminal.workingDirectory());
    String path =
        Locations.relative(file.startsWith(here) ? here : Locations.real(project.tree()), file);
    terminal.out().writeBytes(Diff.of(path, draft.original().bytes(), fixed));
  }

  /** Tells the baseline what was found, and either updates it or gives its stale entries. */
  private List<String> reconcile(Baseline accepted, List<CheckedFile> files)
      throws CannotCheckException {
    accepted.sought(project.wasSought());
    for (CheckedFile file : files) {
      Source source = file.source();
      file.findings().forEach(accepted::found);
      file.undecided().forEach(entry -> accepted.keep(source.file(), entry));
      file.finished().forEach(check -> accepted.checked(source.file(), source.root(), check));
    }
    if (!settings.updatesBaseline()) {
      return accepted.staleEntries();
    }
    try {
      accepted.update();
      terminal.tell("note", "wrote the findings to " + terminal.show(accepted.file()));
      return List.of();
    } catch (IOException e) {
      throw new CannotCheckException(
          Locations.explain("cannot update the baseline", accepted.file(), e), e);
    }
  }
}
