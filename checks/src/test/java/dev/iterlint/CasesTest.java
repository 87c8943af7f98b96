package dev.iterlint;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.iterlint.testing.CaseFile;
import dev.iterlint.testing.Javac;
import dev.iterlint.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks every case under cases/FAMILY: its findings, its fixed source, and how both run. */
final class CasesTest {
  private static final boolean UPDATE = Boolean.getBoolean("iterlint.update");
  private static final int MOST_PATCH_RUNS = 4;

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("iterlint.cases", ""));
    return CaseFile.cases().stream()
        .filter(path -> wanted.matcher(path.toString()).find())
        .map(
            path ->
                DynamicTest.dynamicTest(
                    CaseFile.FOLDER.relativize(path).toString(),
                    () -> check(path, Files.createTempDirectory(scratch, "case"))))
        .toList();
  }

  private static void check(Path path, Path scratch) throws Exception {
    List<CaseFile> samples = CaseFile.filesOf(path);
    int release = CaseFile.releaseOf(samples);
    assumeTrue(Runtime.version().feature() >= release, "needs JDK " + release);
    String family = CaseFile.FOLDER.relativize(path).getName(0).toString();
    Javac javac =
        new Javac(Javac.checksOf(family.equals("all") ? "" : family))
            .with("--release", String.valueOf(release), Javac.ALL_FIXES);
    List<Path> files = new ArrayList<>();
    for (CaseFile sample : samples) {
      files.add(Files.copy(sample.path(), sample.copyIn(scratch)));
    }

    Path before = scratch.resolve("before");
    List<Javac.Report> reports = javac.analyse(files, before);
    for (CaseFile sample : samples) {
      assertFindings(
          sample,
          reports.stream().filter(report -> report.file().equals(sample.copyIn(scratch))).toList());
      // Markers are comments, and a fix that would lose a comment is not offered.
      Files.writeString(sample.copyIn(scratch), CaseFile.withoutMarkers(sample.text()));
    }

    Path after = reports.isEmpty() ? before : scratch.resolve("after");
    assertWithMessage("patching %s settles", path)
        .that(reports.isEmpty() || javac.patchUntilSettled(files, after, MOST_PATCH_RUNS))
        .isTrue();
    for (CaseFile sample : samples) {
      assertFixedSource(sample, Files.readString(sample.copyIn(scratch)));
      assertBehaviour(sample, before, after);
    }
  }

  private static void assertFindings(CaseFile sample, List<Javac.Report> reports)
      throws IOException {
    if (UPDATE) {
      Files.writeString(sample.path(), sample.withMessages(reports));
    }
    assertWithMessage("findings in %s", sample.path())
        .that(
            reports.stream()
                .map(report -> report.line() + ": [" + report.check() + "] " + report.text())
                .toList())
        .containsExactlyElementsIn(CaseFile.read(sample.path()).expectedFindings());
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
