package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.iterlint.it.Project.GATE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The SARIF report under a real javac. */
final class SarifIT extends OnBothPairs {
  private static final String FILE = "my reports/iterlint.sarif";
  private static final String SARIF = " -XepOpt:Iterlint:Sarif=" + FILE;

  @Test
  void resultHasExactRangesAndCompleteFixes() throws IOException {
    String source =
        """
        import java.util.Set;

        class Names {
        \tvoid shout(Set<String> names) {
        \t\tfor (String name : names) {
        \t\t\t/* 😀 é */ names.remove(name + "!");
        \t\t}
        \t}
        }
        """
            .replace("\n", "\r\n");
    String path = "my src/Names.java";
    project.write(path, source);

    project.javac(GATE + SARIF, "-encoding", "UTF-8", path).failed();

    assertThat(report().successful()).isTrue();
    assertThat(report().files()).containsExactly("my%20src/Names.java");
    assertThat(project.read(FILE)).doesNotContain(project.root().getFileName().toString());
    JsonNode result = report().run().at("/results/0");
    assertThat(result.get("ruleId").asText()).isEqualTo(Project.CHECK);
    assertThat(result.get("level").asText()).isEqualTo("error");
    assertThat(result.at("/partialFingerprints/iterlint~1v1").asText()).matches("\\p{XDigit}{16}");
    assertThat(Sarif.text(source, result.at("/locations/0/physicalLocation/region")))
        .isEqualTo("names.remove(name + \"!\")");
    assertThat(result.at("/relatedLocations/0/physicalLocation/region/startLine").asInt())
        .isEqualTo(5);

    assertThat(result.at("/fixes/0/properties/grade").asText()).isEqualTo("suggested");
    assertThat(result.at("/fixes/0/description/text").asText()).startsWith("suggested fix: ");
    String fixed = Sarif.apply(source, result.at("/fixes/0"));
    assertThat(fixed).contains("import java.util.ArrayList;\r\n");
    project.write(path, fixed);
    project.javac(GATE + SARIF, "-encoding", "UTF-8", path).succeeded();
    assertThat(report().files()).isEmpty();
  }

  @Test
  void cleanRunGivesAnEmptyReportWithEveryRule() throws IOException {
    project.write(FILE, "left over from something else");
    project.write("p/Plain.java", "package p; class Plain {}");
    project.write("p/package-info.java", "package p;");
    project.write("p/Empty.java", "");
    project.writeBuggy("Excluded.java");

    project
        .javac(SARIF + " -XepExcludedPaths:.*/Excluded.java", Project.sourcesUnder(project.root()))
        .succeeded();

    assertThat(report().files()).isEmpty();
    assertThat(report().successful()).isTrue();
    JsonNode driver = report().run().at("/tool/driver");
    assertThat(driver.get("version").asText()).isEqualTo(Tools.VERSION);
    assertThat(driver.get("rules").findValuesAsText("id"))
        .containsExactlyElementsIn(Tools.checks());
    for (JsonNode rule : driver.get("rules")) {
      assertThat(rule.at("/help/markdown").asText()).contains("## Fix");
    }
  }

  @Test
  void eachCompilationAnswersForItsOwnFiles() throws IOException {
    String main = project.writeBuggy("main/Main.java");
    String test = project.writeBuggy("test/Check.java");
    project.javac(SARIF, main).succeeded();
    project.javac(SARIF, test).succeeded();
    assertThat(report().files()).containsExactly(main, test);

    project.write(main, "class Main { int broken = }");
    project.javac(SARIF, main).failed();
    project.javac(SARIF, test).succeeded();
    assertThat(report().files()).containsExactly(test);
    assertThat(report().successful()).isFalse();
    assertThat(report().filesWithNotifications()).containsExactly(main);

    project.write(main, "class Main {}");
    Files.delete(project.root().resolve(test));
    project.javac(SARIF, main).succeeded();
    assertThat(report().files()).isEmpty();
    assertThat(report().successful()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-Xep:NoSuchCheck", "-XepOpt:Iterlint:Baseline=missing", "-XepDisableAllChecks"})
  void runInWhichNothingWasCheckedDoesNotLookClean(String flag) throws IOException {
    Outcome outcome = project.javac(flag + SARIF, project.writeBuggy("Names.java"));

    assertThat(outcome.findings()).isEmpty();
    assertThat(report().successful()).isFalse();
  }

  @Test
  void reportThatCannotBeWrittenFailsTheBuild() throws IOException {
    project.write("my reports", "a file, not a directory");

    assertThat(project.javac(SARIF, project.writeBuggy("Names.java")).failed().output())
        .contains("iterlint: cannot write the SARIF report");
  }

  private Sarif report() throws IOException {
    return Sarif.read(project.root().resolve(FILE));
  }
}
