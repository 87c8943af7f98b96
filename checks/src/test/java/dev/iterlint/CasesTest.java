package dev.iterlint;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.iterlint.testing.CaseFile;
import dev.iterlint.testing.Javac;
import dev.iterlint.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks every file under cases/FAMILY: its findings, its fixed source, and how both run. */
final class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final boolean UPDATE = Boolean.getBoolean("iterlint.update");
  private static final int MOST_PATCH_RUNS = 4;

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("iterlint.cases", ""));
    try (Stream<Path> files = Files.walk(CASES)) {
      return files
          .filter(
              file -> file.toString().endsWith(".java") && wanted.matcher(file.toString()).find())
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      CASES.relativize(file).toString(),
                      () -> check(file, Files.createTempDirectory(scratch, "case"))))
          .toList();
    }
  }

  private static void check(Path path, Path scratch) throws Exception {
    CaseFile sample = CaseFile.read(path);
    int release = sample.header("release", 17);
    assumeTrue(Runtime.version().feature() >= release, "needs JDK " + release);
    String family = CASES.relativize(path).getName(0).toString();
    Javac javac =
        new Javac(Javac.checksOf(family.equals("all") ? "" : family))
            .with("--release", String.valueOf(release));
    List<Path> files = List.of(Files.copy(path, scratch.resolve(path.getFileName())));

    List<Javac.Report> reports = javac.analyse(files, scratch.resolve("before"));
    if (UPDATE) {
      Files.writeString(path, sample.withMessages(reports));
      sample = CaseFile.read(path);
    }
    List<String> found =
        reports.stream()
            .map(report -> report.line() + ": [" + report.check() + "] " + report.text())
            .toList();
    assertWithMessage("findings in %s", path)
        .that(found)
        .containsExactlyElementsIn(sample.expectedFindings());

    // Markers are comments, and a fix that would lose a comment is not offered.
    String unmarked = CaseFile.withoutMarkers(sample.text());
    Files.writeString(files.get(0), unmarked);
    String fixed =
        reports.isEmpty() ? unmarked : patchUntilSettled(javac, files, scratch.resolve("after"));
    assertFixedSource(sample, fixed);
    assertBehaviour(
        sample, scratch.resolve("before"), scratch.resolve(reports.isEmpty() ? "before" : "after"));
  }

  /** The last run changes nothing, and so leaves the classes of the fixed source behind. */
  private static String patchUntilSettled(Javac javac, List<Path> files, Path classes)
      throws IOException {
    for (int run = 0; run < MOST_PATCH_RUNS; run++) {
      String before = Files.readString(files.get(0));
      javac.patch(files, classes);
      if (Files.readString(files.get(0)).equals(before)) {
        return before;
      }
    }
    throw new AssertionError("patching does not settle:\n" + Files.readString(files.get(0)));
  }

  private static void assertFixedSource(CaseFile sample, String fixed) throws IOException {
    String original = CaseFile.withoutMarkers(sample.text());
    if (UPDATE && fixed.equals(original)) {
      Files.deleteIfExists(sample.fixedPath());
    } else if (UPDATE) {
      Files.writeString(sample.fixedPath(), fixed);
    }
    String expected =
        Files.exists(sample.fixedPath()) ? Files.readString(sample.fixedPath()) : original;
    assertWithMessage("fixed %s", sample.path()).that(fixed).isEqualTo(expected);
  }

  private static void assertBehaviour(CaseFile sample, Path original, Path fixed) throws Exception {
    List<String> methods = sample.runs().stream().map(CaseFile.Run::method).toList();
    Map<String, String> before = Programs.results(original, sample.className(), methods);
    Map<String, String> after = Programs.results(fixed, sample.className(), methods);
    for (CaseFile.Run run : sample.runs()) {
      assertWithMessage("%s() after the fixes", run.method())
          .that(after.get(run.method()))
          .isEqualTo(run.result());
      assertWithMessage(
              "whether %s() was right before, giving %s", run.method(), before.get(run.method()))
          .that(run.result().equals(before.get(run.method())))
          .isEqualTo(run.rightBefore());
    }
  }
}
