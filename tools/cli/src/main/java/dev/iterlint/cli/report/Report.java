package dev.iterlint.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.iterlint.cli.compiler.CheckedFile;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.Skipped;
import dev.iterlint.cli.settings.Options;
import dev.iterlint.cli.settings.RunSettings;
import dev.iterlint.engine.Location;
import dev.iterlint.engine.Notice;
import dev.iterlint.output.files.Locations;
import dev.iterlint.output.sarif.SarifReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Sends each part of a run's result to where it belongs. */
public final class Report {
  private final RunSettings settings;
  private final Path root;
  private final Terminal terminal;

  public Report(RunSettings settings, Path tree, Terminal terminal) {
    this.settings = settings;
    this.root = Locations.checkoutAround(tree).orElse(tree);
    this.terminal = terminal;
  }

  /** Writes the findings in the chosen format. */
  public void write(List<Reported> findings, List<Notice> notices, List<Skipped> skipped)
      throws CannotCheckException {
    switch (settings.format()) {
      case TEXT ->
          write(
              findings.stream()
                  .map(
                      each ->
                          TextFormat.of(
                              each, terminal, terminal.hasColour() && settings.output() == null)));
      case GITHUB -> {
        GitHubFormat format = new GitHubFormat(root);
        write(Stream.concat(findings.stream().map(format::of), skipped.stream().map(format::of)));
      }
      case SARIF -> write(sarif(findings, notices, skipped));
    }
  }

  private void write(Stream<String> parts) throws CannotCheckException {
    if (settings.output() == null) {
      parts.forEach(terminal.out()::print);
    } else {
      write(parts.collect(joining()).getBytes(UTF_8));
    }
  }

  private void write(byte[] content) throws CannotCheckException {
    Path file = settings.output();
    if (file == null) {
      terminal.out().writeBytes(content);
      return;
    }
    try {
      Files.createDirectories(Locations.real(Locations.directoryOf(file)));
      Files.write(file, content);
    } catch (IOException e) {
      throw new CannotCheckException(Locations.explain("cannot write", file, e), e);
    }
  }

  /** Says what was not checked, or not fully. */
  public void tellOfGaps(List<CheckedFile> files, List<Notice> notices, List<Skipped> skipped) {
    for (Notice notice : notices) {
      Location place = notice.location();
      terminal.tell(
          notice.isCrash() ? "error" : "warning",
          terminal.show(place.file())
              + ":"
              + place.lineAt(place.start())
              + ": "
              + notice.message());
    }
    skipped.forEach(
        file ->
            terminal.tell("error", "skipped " + terminal.show(file.file()) + ": " + file.reason()));
    long lacking = files.stream().filter(CheckedFile::lacksClasses).count();
    if (lacking > 0) {
      terminal.tell(
          "note",
          Summary.count(lacking, "file uses", "files use")
              + " code that was not found; a "
              + (settings.classPath().isEmpty() ? "" : "fuller ")
              + "class path would find more, and make more fixes sure");
    }
  }

  /** Prints the last line, but not into output that a program is to read. */
  public void end(String summary, boolean wroteDiff) {
    boolean isForAProgram =
        wroteDiff || (settings.output() == null && settings.format() == Options.Format.SARIF);
    (isForAProgram ? terminal.err() : terminal.out()).println(summary);
  }

  private byte[] sarif(List<Reported> findings, List<Notice> notices, List<Skipped> skipped)
      throws CannotCheckException {
    SarifReport report = new SarifReport(root);
    settings.checks().forEach(check -> report.addRule(check.rule()));
    findings.forEach(each -> report.addResult(each.finding(), SarifReport.Level.WARNING));
    notices.forEach(report::addNotice);
    skipped.forEach(file -> report.addSkipped(file.file(), "Not checked: " + file.reason()));
    try {
      return report.toBytes();
    } catch (IOException e) {
      throw new CannotCheckException("cannot read the checks' pages: " + Locations.reason(e), e);
    }
  }
}
