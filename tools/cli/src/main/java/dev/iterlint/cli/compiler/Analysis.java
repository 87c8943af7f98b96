package dev.iterlint.cli.compiler;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import dev.iterlint.cli.project.Batch;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.Skipped;
import dev.iterlint.cli.project.Source;
import dev.iterlint.cli.project.SourceSet;
import dev.iterlint.cli.recovery.StandIns;
import dev.iterlint.engine.Fingerprint;
import dev.iterlint.errorprone.IterlintCheck;
import dev.iterlint.output.files.Locations;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Unknowns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javax.tools.Diagnostic;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.Nullable;

/** Checks source sets. A file that javac cannot cope with costs only that file. */
public final class Analysis {
  private final List<IterlintCheck> checks;
  private final Function<Path, List<Fingerprint>> baseline;

  /** {@code baseline} gives the entries for a file. */
  public Analysis(List<IterlintCheck> checks, Function<Path, List<Fingerprint>> baseline) {
    this.checks = checks;
    this.baseline = baseline;
  }

  /** Tells the request of each file, as checked or as skipped. */
  public void run(SourceSet set, Request request) throws CannotCheckException {
    Set<String> names = checks.stream().map(check -> check.rule().name()).collect(toImmutableSet());
    set.sources().stream()
        .filter(Source::isDescriptor)
        .forEach(source -> request.checked(CheckedFile.withoutCode(source, names)));
    Deque<Batch> batches =
        new ArrayDeque<>(
            Batch.of(
                set.sources().stream().filter(source -> !source.isDescriptor()).toList(),
                set.catalog()));
    try (StandardJavaFileManager libraries = ProjectFiles.librariesOf(set)) {
      while (!batches.isEmpty()) {
        for (List<Source> again : new Attempt(set, batches.pop(), request).run(libraries)) {
          batches.addAll(Batch.of(again, set.catalog()));
        }
      }
    } catch (IOException e) {
      throw new CannotCheckException("cannot read the class path: " + Locations.reason(e), e);
    }
  }

  /** One run of javac on a batch. */
  private final class Attempt {
    private final SourceSet set;
    private final Batch batch;
    private final Request request;
    private final Set<Source> left;
    private @Nullable Source current;

    Attempt(SourceSet set, Batch batch, Request request) {
      this.set = set;
      this.batch = batch;
      this.request = request;
      this.left = new LinkedHashSet<>(batch.sources());
    }

    /**
     * Gives the groups of files that need a fresh javac, as one that has crashed is not trusted.
     */
    List<List<Source>> run(StandardJavaFileManager libraries) throws CannotCheckException {
      try {
        List<SourceFile> files = read();
        if (!files.isEmpty()) {
          checkAll(new Javac(set, new ProjectFiles(libraries, batch), files));
        }
        return List.of();
      } catch (RuntimeException | Error crash) {

        if (batch.sources().size() == 1) {
          skip(batch.sources().get(0), describe(crash));
          return List.of();
        }
        List<List<Source>> groups = new ArrayList<>();
        if (current != null && left.remove(current)) {
          groups.add(List.of(current));
        }
        // Halves find a culprit that is not known, and make the next crash cost less.
        groups.addAll(Lists.partition(List.copyOf(left), Math.max(1, (left.size() + 1) / 2)));
        return groups;
      }
    }

    private List<SourceFile> read() {
      List<SourceFile> files = new ArrayList<>();
      for (Source source : batch.sources()) {
        try {
          files.add(new SourceFile(source, request.textOf(source)));
        } catch (IOException e) {
          skip(source, Locations.reason(e));
        }
      }
      return files;
    }

    private void checkAll(Javac javac) {
      List<CompilationUnitTree> units = javac.parse();
      for (CompilationUnitTree unit : units) {
        List<Diagnostic<?>> errors = javac.takeErrors(unit);
        if (!errors.isEmpty()) {
          skip(
              sourceOf(unit),
              "javac "
                  + Runtime.version().feature()
                  + " cannot parse it: "
                  + describe(errors.get(0))
                  + " (if it does compile, use a newer JDK, or name its release or encoding)");
        }
      }
      javac.enter();
      for (CompilationUnitTree unit : units) {
        current = sourceOf(unit);
        if (left.contains(current)) {
          check(current, unit, javac);
        }
      }
    }

    private void check(Source source, CompilationUnitTree tree, Javac javac) {
      boolean hasTypes = javac.attribute(tree);
      List<Diagnostic<?>> errors = javac.takeErrors(tree);
      if (!hasTypes) {
        skip(
            source,
            "javac refuses a class in it"
                + errors.stream().findFirst().map(error -> ": " + describe(error)).orElse(""));
        return;
      }
      VisitorState state = javac.stateAt(tree);
      SourceUnit unit = new SourceUnit(state);
      boolean hasUnknowns = Unknowns.mayBeIn(unit) && StandIns.fillIn(tree, state.getSymtab());
      unit.limitFixesTo(() -> set.fixRelease().applyAsInt(source));
      CheckedFile file =
          new FileCheck(source, unit, request)
              .run(checks, hasUnknowns ? baseline.apply(source.file()) : List.of(), errors);
      left.remove(source);
      request.checked(file);
    }

    private void skip(Source source, String reason) {
      if (left.remove(source)) {
        request.skipped(new Skipped(source.file(), reason));
      }
    }
  }

  private static Source sourceOf(CompilationUnitTree unit) {
    return ((SourceFile) unit.getSourceFile()).source();
  }

  private static String describe(Diagnostic<?> error) {
    return "line "
        + error.getLineNumber()
        + ": "
        + error.getMessage(Locale.ROOT).lines().findFirst().orElse("");
  }

  private static String describe(Throwable crash) {
    Throwable cause = Throwables.getRootCause(crash);
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; give java a larger -Xmx";
    }
    StackTraceElement[] frames = cause.getStackTrace();
    return "javac crashed on it: "
        + cause.toString().lines().findFirst().orElse("")
        + (frames.length == 0 ? "" : " (" + frames[0] + ")");
  }
}
