package dev.iterlint.errorprone;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Location;
import dev.iterlint.engine.Notice;
import dev.iterlint.engine.Rule;
import dev.iterlint.output.baseline.Baseline;
import dev.iterlint.output.files.Locations;
import dev.iterlint.output.sarif.SarifReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * One run of javac that was given iterlint options. It reads the baseline when it starts, and
 * writes the baseline and the report when it ends.
 */
final class Compilation implements TaskListener {
  private final Log log;
  private final boolean warningsAreErrors;
  private final Settings settings;
  private final Inputs inputs;
  private final List<String> unreported;
  private final @Nullable Baseline baseline;
  private @Nullable SarifReport report;
  private int ownErrors;
  private boolean anyCheckRan;

  private Compilation(Context context, ErrorProneOptions options, Inputs inputs) {
    this.log = Log.instance(context);
    this.warningsAreErrors = Options.instance(context).isSet("-Werror");
    this.settings = Settings.parse(options.getFlags().getFlagsMap());
    this.inputs = inputs;
    this.unreported = new ArrayList<>(settings.mistakes());
    this.baseline = readBaseline();
    this.report =
        settings.sarif() == null ? null : new SarifReport(SarifReport.rootFor(settings.sarif()));
  }

  static void startEarly(Context context, List<String> errorProneArguments) {
    ErrorProneOptions options =
        ErrorProneOptions.processArgs(Settings.withWholePaths(errorProneArguments));
    if (context.get(Compilation.class) == null
        && Startup.hasOptions(options.getFlags().getFlagsMap().keySet())) {
      new Compilation(context, options, Inputs.of(context, options)).start(context);
    }
  }

  /** Starts late where Error Prone is not run through {@code -Xplugin}, as in Bazel. */
  static Compilation of(VisitorState state) {
    Compilation compilation = state.context.get(Compilation.class);
    if (compilation == null) {
      compilation = new Compilation(state.context, state.errorProneOptions(), new Inputs());
      compilation.start(state.context);
      compilation.reportMistakes();
    }
    return compilation;
  }

  private void start(Context context) {
    context.put(Compilation.class, this);
    MultiTaskListener.instance(context).add(this);
    // Should javac be killed, the report must not go on describing the sources as they were.
    writeReport("the compilation did not finish", inputs.all());
  }

  boolean isGated() {
    return settings.gate();
  }

  boolean appliesSuggestions() {
    return settings.applySuggestions();
  }

  /** Records a finding, and says whether the user should see it. */
  boolean admit(Diagnostic finding, SeverityLevel severity) {
    if (baseline != null) {
      baseline.found(finding);
      if (settings.updateBaseline() || baseline.lists(finding)) {
        return false;
      }
    }
    ownErrors += severity == SeverityLevel.ERROR ? 1 : 0;
    if (report != null) {
      report.addResult(
          finding,
          switch (severity) {
            case ERROR -> SarifReport.Level.ERROR;
            case WARNING -> SarifReport.Level.WARNING;
            case SUGGESTION -> SarifReport.Level.NOTE;
          });
    }
    return true;
  }

  void record(Notice notice, boolean failsBuild) {
    ownErrors += failsBuild ? 1 : 0;
    if (report != null) {
      report.addNotice(notice);
    }
  }

  /** After an incomplete run a finding may still be there, so its baseline entry has to stay. */
  void ran(Rule rule, CompilationUnitTree unit, boolean complete) {
    Path file = Location.pathOf(unit.getSourceFile());
    inputs.checked(file);
    anyCheckRan = true;
    if (baseline != null && complete) {
      baseline.checked(
          file,
          Locations.sourceRoot(file, Objects.toString(unit.getPackageName(), "")),
          rule.name());
    }
    if (report != null) {
      report.addRule(rule);
    }
  }

  @Override
  public void started(TaskEvent event) {
    // Not sooner: each round of annotation processing forgets the errors before it.
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      reportMistakes();
    } else if (event.getKind() == TaskEvent.Kind.GENERATE) {
      // Not later: with the class files written, the next build would have nothing to compile.
      failUncheckedGate();
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      inputs.parsed(event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      reportMistakes();
      if (log.nerrors == 0) {
        updateBaseline();
      }
      reportStaleEntries();
      if (log.nerrors > ownErrors) {
        writeReport("the compilation failed", inputs.all());
      } else {
        writeReport("no iterlint check ran", inputs.unchecked());
      }
      reportMistakes();
    }
  }

  private @Nullable Baseline readBaseline() {
    Path file = settings.baseline();
    try {
      return file == null
          ? null
          : Baseline.read(file, settings.updateBaseline(), "-XepOpt:Iterlint:UpdateBaseline=true");
    } catch (IOException e) {
      unreported.add(Locations.explain("cannot read the baseline", requireNonNull(file), e));
      return null;
    }
  }

  private void failUncheckedGate() {
    if (settings.gate() && !anyCheckRan && log.nerrors == 0 && !inputs.unchecked().isEmpty()) {
      unreported.add(
          "the gate is on, but no iterlint check ran; put -Xep:Iterlint after -XepDisableAllChecks, and leave out -XepDisableAllWarnings");
      reportMistakes();
      ownErrors++;
    }
  }

  /** Mending a bug must not break the build, so under {@code -Werror} these are notes. */
  private void reportStaleEntries() {
    if (baseline == null || settings.updateBaseline()) {
      return;
    }
    JavaFileObject source = log.useSource(null);
    for (String stale : baseline.staleEntries()) {
      if (warningsAreErrors) {
        log.note(new JCDiagnostic.Note("compiler", "proc.messager", "iterlint: " + stale));
      } else {
        log.warning(new JCDiagnostic.Warning("compiler", "proc.messager", "iterlint: " + stale));
      }
    }
    log.useSource(source);
  }

  private void updateBaseline() {
    if (baseline != null && settings.updateBaseline()) {
      try {
        baseline.update();
      } catch (IOException e) {
        unreported.add(Locations.explain("cannot update the baseline", baseline.file(), e));
        reportMistakes();
      }
    }
  }

  private void writeReport(String whyIncomplete, Set<Path> incomplete) {
    Path file = settings.sarif();
    if (report != null && file != null) {
      try {
        report.write(file, inputs.compiled(), incomplete, whyIncomplete);
      } catch (IOException e) {
        unreported.add(Locations.explain("cannot write the SARIF report", file, e));
        report = null;
      }
    }
  }

  private void reportMistakes() {
    for (String mistake : unreported) {
      JavaFileObject source = log.useSource(null);
      log.error(new JCDiagnostic.Error("compiler", "proc.messager", "iterlint: " + mistake));
      log.useSource(source);
    }
    unreported.clear();
  }
}
