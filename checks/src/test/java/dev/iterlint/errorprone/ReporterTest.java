package dev.iterlint.errorprone;

import static com.google.common.truth.Truth.assertThat;
import static dev.iterlint.errorprone.Workspace.GATE;

import com.google.common.collect.Iterables;
import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Severity, suppression, and what the user is told when a check cannot finish. */
final class ReporterTest {
  private final Javac twoChecks = new Javac(List.of(Probe.class, Probe.SecondProbe.class));
  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path root) {
    work = new Workspace(root);
  }

  @Test
  void gateMakesErrorsInEveryFile() throws IOException {
    List<Path> files =
        List.of(work.type("A", "boolean b = bad();"), work.type("B", "boolean b = bad();"));

    assertThat(work.compile(files, "-XepOpt:Iterlint:Gate=false"))
        .containsExactly(
            "WARNING A.java:2 [Probe] found bad (sure fix: call good)",
            "WARNING B.java:2 [Probe] found bad (sure fix: call good)");
    assertThat(work.compile(files, GATE, "-Xep:Probe:WARN", "-XepAllErrorsAsWarnings"))
        .containsExactly(
            "ERROR A.java:2 [Probe] found bad (sure fix: call good)",
            "ERROR B.java:2 [Probe] found bad (sure fix: call good)");
    assertThat(work.compile(files, GATE, "-Xep:Probe:OFF")).isEmpty();
  }

  @Test
  void suppressionCoversTheDeclarationThatCarriesIt() throws IOException {
    Path file =
        work.type(
            "A",
            """
            @SuppressWarnings("Other") void reported() { bad(); }
            @SuppressWarnings("Probe") void method() { Runnable r = () -> bad(); crash(); huge(); }
            @SuppressWarnings("all") boolean field = bad();
            void local() { @SuppressWarnings({"Other", "Probe"}) boolean b = bad(); }
            @SuppressWarnings("Probe") class Inner { Object o = new Object() { boolean b = bad(); }; }
            """);

    assertThat(work.compile(List.of(file), GATE))
        .containsExactly("ERROR A.java:2 [Probe] found bad (sure fix: call good)");
  }

  @Test
  void generatedCodeAndExcludedPathsStayQuietUnderTheGate() throws IOException {
    List<Path> files =
        List.of(
            work.type(
                "A",
                "@javax.annotation.processing.Generated(\"tool\") class G { boolean b = bad(); }"),
            work.type("Excluded", "boolean b = bad();"));

    assertThat(work.compile(files, GATE)).hasSize(2);
    assertThat(
            work.compile(
                files,
                GATE,
                "-XepDisableWarningsInGeneratedCode",
                "-XepExcludedPaths:.*/Excluded.java"))
        .isEmpty();
  }

  @Test
  void crashIsOneWarningPerCheckAndFileAndCheckingGoesOn() throws IOException {
    List<Path> files =
        List.of(
            work.type("A", "void m() { crash();\ncrash();\nbad(); }"),
            work.type("B", "boolean b = crash();"));

    List<String> said = work.compile(twoChecks, files, "-Xep:SecondProbe:WARN");

    assertThat(said.stream().map(each -> each.replaceAll("\\(dev.*\\)", "(frame)")))
        .containsExactly(
            crash("A", "Probe"),
            crash("A", "SecondProbe"),
            crash("B", "Probe"),
            crash("B", "SecondProbe"),
            "WARNING A.java:4 [Probe] found bad (sure fix: call good)",
            "WARNING A.java:4 [SecondProbe] found bad (sure fix: call good)");
    assertThat(Files.exists(work.root().resolve("classes/A.class"))).isTrue();
  }

  private static String crash(String type, String check) {
    return "MANDATORY_WARNING %s.java:2 [%s] iterlint internal error in %s at line 2: java.lang.IllegalStateException: on request (frame); this code was not checked, please report it"
        .formatted(type, check, check);
  }

  @Test
  void crashStaysAWarningWhenTheCheckIsAnError() throws IOException {
    List<String> said = work.compile(List.of(work.type("A", "// crash early")), "-Xep:Probe:ERROR");

    assertThat(Iterables.getOnlyElement(said))
        .startsWith(
            "MANDATORY_WARNING A.java:1 [Probe] iterlint internal error in Probe at line 1: java.lang.StackOverflowError");
  }

  @Test
  void crashIsShownEvenWithoutWarnings() throws IOException {
    List<String> said = work.compile(List.of(work.type("A", "// crash early")), "-nowarn");

    assertThat(Iterables.getOnlyElement(said)).contains("iterlint internal error");
  }

  @Test
  void crashIsAnErrorUnderTheGateAndLaterFilesAreStillChecked() throws IOException {
    List<String> said =
        work.compile(
            List.of(work.type("A", "// crash early"), work.type("B", "boolean b = bad();")), GATE);

    assertThat(said).hasSize(2);
    assertThat(said.get(0)).startsWith("ERROR A.java:1 [Probe] iterlint internal error");
    assertThat(said.get(1)).isEqualTo("ERROR B.java:2 [Probe] found bad (sure fix: call good)");
  }

  @Test
  void tooLargeBodyIsMentionedOnceAndDoesNotFailTheGate() throws IOException {
    List<String> said =
        work.compile(twoChecks, List.of(work.type("A", "void m() { huge(); huge(); }")), GATE);

    assertThat(Iterables.getOnlyElement(said))
        .matches(
            "WARNING A.java:2 \\[\\w+] iterlint skipped this code: it has too many steps; split it to have it checked");
  }

  @ParameterizedTest
  @CsvSource({"crash, false", "huge, true"})
  void reportMentionsCodeThatWasNotChecked(String call, boolean successful) throws IOException {
    Path report = work.root().resolve("report.sarif");

    work.compile(
        List.of(work.type("A", "boolean b = " + call + "();")), "-XepOpt:Iterlint:Sarif=" + report);

    assertThat(Files.readString(report)).contains("\"executionSuccessful\": " + successful);
    assertThat(Files.readString(report))
        .containsMatch("iterlint (internal error|skipped this code)");
  }

  @Test
  void fixThatOnlyAddsALineIsShownByThatLine() throws IOException {
    Path file = work.type("A", "void m() {\n  newLine();\n}");

    String message =
        work.diagnostics(new Javac(List.of(Probe.class)), List.of(file))
            .get(0)
            .getMessage(Locale.ROOT);

    assertThat(message).contains("Did you mean 'good();'?");
  }
}
