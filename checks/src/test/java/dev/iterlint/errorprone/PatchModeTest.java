package dev.iterlint.errorprone;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Error Prone's patch mode never damages a file with one of our fixes. */
final class PatchModeTest {
  private static final String NO_FIX = "(no fix is offered: this file is not known to be UTF-8";

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path root) {
    work = new Workspace(root);
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, Grüße", "windows-1252, 5 €", "Shift_JIS, 日本語の表示"})
  void otherEncodingsAreReportedButLeftAlone(Charset encoding, String text) throws IOException {
    byte[] source =
        ("class A implements Calls { String s = \"" + text + "\"; boolean b = bad(); }")
            .getBytes(encoding);
    Path file = Files.write(work.type("A", ""), source);

    assertThat(Iterables.getOnlyElement(patch(file, encoding))).contains("found bad " + NO_FIX);
    assertThat(Files.readAllBytes(file)).isEqualTo(source);
  }

  @Test
  void findingsDoNotStopThePatchUnderWerror() throws IOException {
    Path file = work.type("A", "boolean b = bad();");

    assertThat(
            work.compile(
                List.of(file), "-Werror", "-XepPatchChecks:Probe", "-XepPatchLocation:IN_PLACE"))
        .containsExactly("NOTE A.java:2 [Probe] found bad (sure fix: call good)");
    assertThat(Files.readString(file)).contains("good()");
  }

  @Test
  void utf8ThatIsCompiledAsSomethingElseIsLeftAlone() throws IOException {
    Path file = work.type("A", "String s = \"é\"; boolean b = bad();");

    assertThat(Iterables.getOnlyElement(patch(file, ISO_8859_1))).contains(NO_FIX);
    assertThat(Files.readString(file)).contains("\"é\"; boolean b = bad();");
  }

  @Test
  void asciiIsFixedInAnyEncodingUnlessTheFixIsNotAscii() throws IOException {
    Path file = work.type("A", "boolean b = bad(), c = accented();");

    assertThat(patch(file, ISO_8859_1).toString()).contains("found accented " + NO_FIX);
    assertThat(Files.readString(file)).contains("b = good(), c = accented();");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void lineEndsTabsAndUnicodeSurviveChangesToImports(String lineEnd) throws IOException {
    String before =
        """
        import java.util.Set;
        import java.util.ArrayList;
        import java.util.List; // ünsorted

        class A implements Calls {
        \tvoid m(Set<String> s, List<String> l) { // 日本語 😀
        \t\tneedsImport();
        \t\tdropsImport(new ArrayList<>());
        \t}
        }\
        """;
    Path file = work.write("src/A.java", before.replace("\n", lineEnd));

    patch(file, UTF_8);

    assertThat(Files.readString(file))
        .isEqualTo(
            before
                .replace("import java.util.ArrayList;", "import java.util.BitSet;")
                .replace("needsImport()", "good(new BitSet())")
                .replace("dropsImport(new ArrayList<>())", "good()")
                .replace("\n", lineEnd));
  }

  @Test
  void fixThatCollidesWaitsWholeForTheNextRun() throws IOException {
    Path file = work.type("A", "void m() { good();\ntwoEdits();\ntwoEdits(); }");

    assertThat(patch(file, UTF_8)).hasSize(2);
    assertThat(Files.readString(file)).contains("{ good(3);\ngood();\ntwoEdits(); }");

    patch(file, UTF_8);
    assertThat(Files.readString(file)).contains("{ good(4);\ngood();\ngood(); }");
  }

  @ParameterizedTest
  @CsvSource({
    "-XepOpt:Other=x, doubtful",
    "-XepOpt:Iterlint:Fixes=sure, doubtful",
    "-XepOpt:Iterlint:Fixes=all, good"
  })
  void suggestionIsAppliedOnlyOnRequest(String option, String second) throws IOException {
    Path file = work.type("A", "boolean b = bad(), c = doubtful();");

    List<String> messages =
        work.compile(List.of(file), option, "-XepPatchChecks:Probe", "-XepPatchLocation:IN_PLACE");

    assertThat(messages)
        .containsExactly(
            "WARNING A.java:2 [Probe] found bad (sure fix: call good)",
            "WARNING A.java:2 [Probe] found doubtful (suggested fix: call good)");
    assertThat(Files.readString(file)).contains("b = good(), c = " + second + "();");
  }

  @Test
  void twoChecksWithTheSameFixApplyItOnce() throws IOException {
    Path file = work.type("A", "void m() {\n  newLine();\n}");

    work.compile(
        new Javac(List.of(Probe.class, Probe.SecondProbe.class)),
        List.of(file),
        "-XepPatchChecks:Probe,SecondProbe",
        "-XepPatchLocation:IN_PLACE");

    assertThat(Files.readString(file)).contains("{\n  newLine();\n  good();\n}");
  }

  @CanIgnoreReturnValue
  private List<String> patch(Path file, Charset encoding) throws IOException {
    return work.compile(
        new Javac(List.of(Probe.class)).encoding(encoding).with("-encoding", encoding.name()),
        List.of(file),
        "-XepPatchChecks:Probe",
        "-XepPatchLocation:IN_PLACE");
  }
}
