package dev.iterlint.errorprone;

import static com.google.common.truth.Truth.assertThat;
import static dev.iterlint.errorprone.Workspace.GATE;
import static dev.iterlint.errorprone.Workspace.UPDATE;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an entry covers, and which entries an update keeps. */
final class BaselineTest {
  private static final String ACCEPTED =
      "void m(java.util.List<String> xs, int[] ys) { for (String x : xs) bad(x, (Runnable) () -> { }); }";

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path root) {
    work = new Workspace(root);
  }

  @Test
  void updateWritesSortedEntriesAndDoesNotFail() throws IOException {
    Path b = work.type("B", ACCEPTED);
    Path a = work.type("A", "boolean field = bad(); A() { bad(); } class In { { bad(); } }");

    assertThat(work.compile(List.of(b, a), work.baselineOption(), UPDATE, GATE)).isEmpty();

    assertThat(Files.readString(work.baseline()).replaceAll("\\p{XDigit}{16}", "HASH"))
        .isEqualTo(
            """
            # iterlint baseline, version 1
            src/A.java Probe A.<init>() HASH
            src/A.java Probe A.In HASH
            src/A.java Probe A.field HASH
            src/B.java Probe B.m(List,int[]) HASH
            """);
  }

  @Test
  void entrySurvivesMovedLinesReformattingAndNearbyEdits() throws IOException {
    update(work.type("A", ACCEPTED));

    assertThat(
            gate(
                work.type(
                    "A",
                    """
                    void added() {}\r
                    void m(final java.util.List<String> xs,\r
                        int ys[]) {\r
                    \tgood();\r
                    \tfor (final String x : xs) {\r
                    \t\tbad( x /* why */ , // because\r
                    \t\t    (Runnable)()->{ good(); });\r
                    \t}\r
                    }\r
                    """)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "void m(     | void other(",
        "int[] ys    | long[] ys",
        "x : xs      | x : xs.subList(0, 1)",
        "bad(x,      | bad(xs,"
      })
  void entryDoesNotCoverTheSameShapeElsewhere(String old, String changed) throws IOException {
    update(work.type("A", ACCEPTED));

    assertThat(gate(work.type("A", ACCEPTED.replace(old, changed))))
        .containsExactly(
            "ERROR A.java:2 [Probe] found bad (sure fix: call good)", "WARNING " + stale());
  }

  @Test
  void entryCoversOneFindingInOneFile() throws IOException {
    update(work.type("A", "void m() { bad(); }"));
    // As a merge that keeps both sides would.
    Files.writeString(work.baseline(), Files.readString(work.baseline()).repeat(2));

    assertThat(gate(work.type("A", "void m() { bad();\nbad(); }")))
        .containsExactly("ERROR A.java:3 [Probe] found bad (sure fix: call good)");
    assertThat(gate(work.write("other/A.java", "class A implements Calls { void m() { bad(); } }")))
        .hasSize(1);
  }

  @Test
  void updateDropsWhatWasFixedOrDeletedAndKeepsWhatItDidNotSee() throws IOException {
    Path fixed = work.type("Fixed", ACCEPTED);
    Path deleted = work.type("Deleted", ACCEPTED);
    Path generated =
        work.write("generated/G.java", "class G implements Calls { boolean b = bad(); }");
    update(fixed, deleted, generated, work.type("Untouched", ACCEPTED));
    Files.delete(deleted);
    Files.delete(generated);

    update(work.type("Fixed", ""));

    assertThat(listed()).containsExactly("generated/G.java Probe", "src/Untouched.java Probe");
  }

  @Test
  void updateKeepsTheEntriesOfACheckThatIsOff() throws IOException {
    work.compile(
        new Javac(List.of(Probe.class, Probe.SecondProbe.class)),
        List.of(work.type("A", ACCEPTED)),
        work.baselineOption(),
        UPDATE);

    update(work.type("A", ""));

    assertThat(listed()).containsExactly("src/A.java SecondProbe");
  }

  @Test
  void entryWhoseFindingIsGoneIsReportedAndFailsNothing() throws IOException {
    update(work.type("A", ACCEPTED));
    List<Path> mended = List.of(work.type("A", ""));

    assertThat(work.compile(mended, work.baselineOption(), GATE))
        .containsExactly("WARNING " + stale());
    assertThat(work.compile(mended, work.baselineOption(), GATE, "-Werror"))
        .containsExactly("NOTE " + stale());
    assertThat(work.compile(mended, work.baselineOption(), "-Xep:Probe:OFF")).isEmpty();
    assertThat(gate(work.type("Other", ""))).isEmpty();
  }

  @Test
  void entryOfTheLastFileOfASourceSetGoesWithIt() throws IOException {
    work.write("module/pom.xml", "");
    work.write("absent/pom.xml", "");
    List<Path> files = new ArrayList<>();
    for (String root :
        List.of(
            "module/src/test/java",
            "module/src/generated/java",
            "module/target/sources",
            "absent/src/main/java")) {
      String name = "T" + files.size();
      files.add(
          work.write(
              root + "/" + name + ".java",
              "class " + name + " implements Calls { boolean b = bad(); }"));
    }
    update(files.toArray(Path[]::new));
    files.add(work.root().resolve("absent/pom.xml"));
    for (Path file : files) {
      Files.delete(file);
    }

    assertThat(Iterables.getOnlyElement(gate(work.type("A", ""))))
        .contains("stale baseline entry 'module/src/test/java/T0.java");
    update(work.type("A", ""));

    assertThat(listed())
        .containsExactly(
            "module/src/generated/java/T1.java Probe",
            "module/target/sources/T2.java Probe",
            "absent/src/main/java/T3.java Probe");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"boolean b = crash();", "// crash early", "boolean b = huge();", "int i = \"\";"})
  void updateLosesNothingWhereItCouldNotCheck(String members) throws IOException {
    update(work.type("A", ACCEPTED));
    String before = Files.readString(work.baseline());

    update(work.type("A", members));

    assertThat(Files.readString(work.baseline())).isEqualTo(before);
  }

  @Test
  void missingFileIsAnErrorUnlessItIsToBeWritten() throws IOException {
    assertThat(gate(work.type("A", "")))
        .containsExactly(
            "ERROR iterlint: cannot read the baseline "
                + work.baseline()
                + ": no such file; create it with -XepOpt:Iterlint:UpdateBaseline=true");

    update(work.type("A", ""));
    assertThat(Files.readString(work.baseline())).isEqualTo("# iterlint baseline, version 1\n");
  }

  @Test
  void malformedFileIsNamedWithItsLineAndNeverOverwritten() throws IOException {
    String content = "# iterlint baseline, version 1\n\nnonsense\n";
    Files.writeString(work.baseline(), content);

    assertThat(update(work.type("A", ACCEPTED)))
        .contains(
            "ERROR iterlint: cannot read the baseline "
                + work.baseline()
                + ": line 3: expected 'PATH CHECK MEMBER FINGERPRINT', found 'nonsense'");
    assertThat(Files.readString(work.baseline())).isEqualTo(content);
  }

  @CanIgnoreReturnValue
  private List<String> update(Path... files) throws IOException {
    return work.compile(List.of(files), work.baselineOption(), UPDATE);
  }

  private List<String> gate(Path file) throws IOException {
    return work.compile(List.of(file), work.baselineOption(), GATE);
  }

  private List<String> listed() throws IOException {
    return Files.readAllLines(work.baseline()).stream()
        .skip(1)
        .map(line -> line.replaceAll(" \\S+ \\S+$", ""))
        .toList();
  }

  private String stale() throws IOException {
    return "iterlint: stale baseline entry '"
        + Files.readAllLines(work.baseline()).get(1)
        + "': the finding is gone, so update the baseline";
  }
}
