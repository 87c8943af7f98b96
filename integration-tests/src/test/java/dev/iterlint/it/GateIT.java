package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.iterlint.it.Project.GATE;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate and the baseline under a real javac. */
final class GateIT extends OnBothPairs {
  private static final String FILE = "iterlint-baseline.txt";
  private static final String BASELINE = " -XepOpt:Iterlint:Baseline=" + FILE;
  private static final String UPDATE = BASELINE + " -XepOpt:Iterlint:UpdateBaseline=true";

  @Test
  void baselineAcceptsOldFindingsAndTheGateStopsNewOnes() throws IOException {
    String names = project.writeBuggy("src/Names.java");

    assertThat(project.javac(GATE + UPDATE, names).succeeded().output()).isEmpty();
    assertThat(project.read(FILE)).isEqualTo(Docs.snippet("ci.md", "baseline"));

    project.write(
        names,
        "\n"
            + Project.BUGGY
                .replace("  ", "\t")
                .replace("(name)", "( name )")
                .replace("\n", "\r\n"));
    assertThat(
            project
                .javac(GATE + BASELINE, names, project.writeBuggy("src/Added.java"))
                .failed()
                .findings())
        .containsExactly("error Added.java:7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XepDisableAllChecks", "-XepDisableAllWarnings"})
  void gateUnderWhichNoCheckRanFailsAndLeavesNothingUpToDate(String flag) throws IOException {
    project.write("Plain.java", "class Plain {}");
    project.installJavacScript();
    // Without the name that would turn the checks on again.
    project.writeScript(
        "javac-iterlint",
        project.read("javac-iterlint").replace("-XepDisableAllChecks -Xep:Iterlint", flag));

    assertThat(
            project
                .shell("ITERLINT_FLAGS=" + GATE + " ./javac-iterlint Plain.java")
                .failed()
                .output())
        .contains("the gate is on, but no iterlint check ran");
    assertThat(Files.exists(project.root().resolve("Plain.class"))).isFalse();
  }

  @Test
  void gatePassesWhereAllIsExcludedAndWarnsOfAStaleEntry() throws IOException {
    String names = project.writeBuggy("Names.java");
    project.javac(UPDATE, names).succeeded();

    assertThat(
            project
                .javac(GATE + BASELINE + " -XepExcludedPaths:.*/Names.java", names)
                .succeeded()
                .output())
        .isEmpty();

    project.write(names, "class Names {}");
    assertThat(project.javac(GATE + BASELINE, names).succeeded().output())
        .contains("warning: iterlint: stale baseline entry 'Names.java");
    assertThat(project.javac(GATE + BASELINE, "-Werror", names).succeeded().output())
        .contains("Note: iterlint: stale");
  }

  /**
   * Never write this fixture again: users have files like it, and every release must accept them.
   */
  @Test
  void baselineOfVersion1StillCoversItsFindings() throws IOException {
    project.copyFrom(Tools.TESTS.resolve("src/test/resources/baseline-v1"));
    String frozen = project.read(FILE);
    List<String> sources = Project.sourcesUnder(project.root());

    project.javac(UPDATE, sources).succeeded();

    // Had a fingerprint changed, the update would have dropped its line. New checks may add lines.
    assertThat(frozen.lines().count()).isGreaterThan(1);
    assertThat(project.read(FILE).lines()).containsAtLeastElementsIn(frozen.lines().toList());
  }

  @Test
  void compilersRunningAtOnceKeepEachOthersEntriesAndResults() throws Exception {
    List<String> sources = List.of("a/A.java", "b/B.java", "c/C.java");
    List<Callable<Outcome>> compilers = new ArrayList<>();
    pair.javaHome(); // A test can be skipped only from its own thread.
    for (String source : sources) {
      project.writeBuggy(source);
      compilers.add(() -> project.javac(UPDATE, source));
      compilers.add(() -> project.javac("-XepOpt:Iterlint:Sarif=report.sarif", source));
    }

    ExecutorService threads = Executors.newCachedThreadPool();
    for (Future<Outcome> outcome : threads.invokeAll(compilers)) {
      outcome.get().succeeded();
    }
    threads.shutdown();

    assertThat(project.read(FILE).lines().skip(1).map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactlyElementsIn(sources);
    assertThat(Sarif.read(project.root().resolve("report.sarif")).files()).isEqualTo(sources);
  }

  @Test
  void badOptionsAndABadBaselineFailEvenCleanCode() throws IOException {
    project.write("Plain.java", "class Plain {}");
    project.write(FILE, "not a baseline\n");

    String output =
        project
            .javac(UPDATE + " -XepOpt:Iterlint:Gates=true -XepOpt:Iterlint:Gate=on", "Plain.java")
            .failed()
            .output();

    assertThat(output)
        .contains("unknown option -XepOpt:Iterlint:Gates; the options are Iterlint:Gate=");
    assertThat(output).contains("Iterlint:Gate must be true or false, not 'on'");
    assertThat(output).contains(FILE + ": line 1: expected");
    assertThat(project.read(FILE)).isEqualTo("not a baseline\n");
  }
}
