package dev.iterlint.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.BaseErrorProneJavaCompiler;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.scanner.ScannerSupplier;
import dev.iterlint.engine.Rule;
import dev.iterlint.errorprone.IterlintCheck;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** Runs javac with Error Prone and some checks on files on disk, in this JVM. */
public final class Javac {
  public static final String ALL_FIXES = "-XepOpt:Iterlint:Fixes=all";

  private static final Pattern CHECK_NAME = Pattern.compile("\\[(\\w+)] (.*)");

  /** A diagnostic that a check gave; {@code text} is its first line, without the check's name. */
  public record Report(
      Path file,
      int line,
      String check,
      String text,
      Diagnostic<? extends JavaFileObject> diagnostic) {}

  private final List<Class<? extends BugChecker>> checks;
  private final List<String> options = new ArrayList<>();
  private Charset encoding = UTF_8;

  public Javac(List<Class<? extends BugChecker>> checks) {
    this.checks = checks;
  }

  /** The registered checks whose rules are of a family; all of them for "". */
  public static List<Class<? extends BugChecker>> checksOf(String family) {
    return checks()
        .filter(check -> check.rule().getClass().getPackageName().contains(".rules." + family))
        .<Class<? extends BugChecker>>map(IterlintCheck::getClass)
        .toList();
  }

  public static List<Rule> rules() {
    return checks().map(IterlintCheck::rule).toList();
  }

  private static Stream<IterlintCheck> checks() {
    return ServiceLoader.load(BugChecker.class).stream()
        .filter(provider -> IterlintCheck.class.isAssignableFrom(provider.type()))
        .map(provider -> (IterlintCheck) provider.get());
  }

  @CanIgnoreReturnValue
  public Javac with(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  @CanIgnoreReturnValue
  public Javac encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /** The findings in files that must compile, and in which no check may crash. */
  @CanIgnoreReturnValue
  public List<Report> analyse(List<Path> files, Path classes) {
    return findings(run(files, classes, List.of()));
  }

  /** Applies the fixes in place, as Error Prone's patch mode does. */
  @CanIgnoreReturnValue
  public List<Report> patch(List<Path> files, Path classes) {
    String names = checks.stream().map(Class::getSimpleName).collect(joining(","));
    return findings(
        run(files, classes, List.of("-XepPatchChecks:" + names, "-XepPatchLocation:IN_PLACE")));
  }

  /** The last run changes nothing, and so leaves the classes of the fixed source behind. */
  public boolean patchUntilSettled(List<Path> files, Path classes, int mostRuns)
      throws IOException {
    for (int run = 0; run < mostRuns; run++) {
      List<String> before = textsOf(files);
      patch(files, classes);
      if (textsOf(files).equals(before)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> textsOf(List<Path> files) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(Files.readString(file));
    }
    return texts;
  }

  /** Every diagnostic, whatever its kind. */
  public List<Diagnostic<? extends JavaFileObject>> run(
      List<Path> files, Path classes, List<String> extra) {
    JavaCompiler compiler =
        new BaseErrorProneJavaCompiler(ScannerSupplier.fromBugCheckerClasses(checks));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, encoding)) {
      Files.createDirectories(classes);
      List<String> all =
          new ArrayList<>(
              List.of(
                  "-proc:none",
                  "-Xlint:-options",
                  "-Xmaxwarns",
                  "100000",
                  "-d",
                  classes.toString(),
                  "-cp",
                  guava()));
      all.addAll(options);
      all.addAll(extra);
      compiler
          .getTask(
              new StringWriter(),
              manager,
              diagnostic -> {
                // javac works the line out on demand, which must be before the file is patched.
                long unused = diagnostic.getLineNumber();
                diagnostics.report(diagnostic);
              },
              all,
              null,
              manager.getJavaFileObjectsFromPaths(files))
          .call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return diagnostics.getDiagnostics();
  }

  /** The one library that sample code may use. */
  public static String guava() {
    return Path.of(
            URI.create(
                ImmutableList.class.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  private static List<Report> findings(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<Report> reports = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      String message = diagnostic.getMessage(Locale.ROOT);
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR
          || message.contains("iterlint internal error")) {
        throw new AssertionError(diagnostic.toString());
      }
      Matcher named = CHECK_NAME.matcher(message);
      if (named.lookingAt() && diagnostic.getCode().endsWith("error.prone")) {
        reports.add(
            new Report(
                Path.of(diagnostic.getSource().toUri()),
                (int) diagnostic.getLineNumber(),
                named.group(1),
                named.group(2),
                diagnostic));
      }
    }
    return reports;
  }
}
