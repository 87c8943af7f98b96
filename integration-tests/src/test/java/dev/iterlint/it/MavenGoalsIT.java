package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The goals on a project that knows nothing of iterlint. */
@ResourceLock(Installation.LOCK)
final class MavenGoalsIT {
  private static final Charset ENCODING = Charset.forName("Shift_JIS");
  private static final String EXTRA = "model/src/extra/java/Extra.java";
  private static final ImmutableList<String> FINDINGS =
      ImmutableList.of(
          "finding Basket.java:15",
          "finding Basket.java:24",
          "finding Extra.java:7",
          "finding InTests.java:7");

  @Test
  void checkFailsBaselineAcceptsAndFixRepairs() throws IOException {
    Project project = shop(Installation.fromGit(), Pair.OLDEST);
    List<String> goals = Docs.snippet("maven-and-gradle.md", "goals").lines().toList();
    JsonNode workflow = new YAMLMapper().readTree(Docs.snippet("ci.md", "workflow"));
    String gate = Iterables.getLast(workflow.findValuesAsText("run"));

    Outcome checked = project.shell(goals.get(0)).failed();
    assertThat(checked.findings()).containsExactlyElementsIn(FINDINGS);
    assertThat(checked.output()).doesNotContain("code that was not found");

    project.shell(goals.get(2)).succeeded();
    assertThat(project.shell("cd model\n" + goals.get(0)).succeeded().output())
        .contains("(and 2 in the baseline)");

    String added = project.writeBuggy("app/src/test/java/Added.java");
    project.shell(gate).failed();
    assertThat(
            Sarif.read(project.root().resolve(workflow.findValue("sarif_file").asText())).files())
        .containsExactly(added);

    assertThat(project.shell(goals.get(1) + " -Diterlint.fixes=all").succeeded().output())
        .contains("0 findings left");
    assertThat(Files.readString(project.root().resolve(EXTRA), ENCODING))
        .containsMatch("(?s)\"表\".*names.removeIf\\(");
    assertThat(project.shell(goals.get(0)).succeeded().output())
        .contains("stale baseline entry '" + EXTRA);
  }

  @Test
  void packageWorksOnTheNewestJdk(@TempDir Path home) throws IOException {
    Project project = shop(Installation.fromPackage(home), Pair.NEWEST);
    project.write("iterlint.toml", "exclude = ['InTests.java']");

    Outcome checked = project.shell(Docs.snippet("maven-and-gradle.md", "goals")).failed();

    assertThat(checked.findings()).containsExactlyElementsIn(FINDINGS.subList(0, 3));
  }

  @Test
  void codeThatIsNewerThanMavensJdkIsCheckedOnAToolchain(@TempDir Path home) throws IOException {
    Project project = Installation.fromPackage(home).project("toolchain", Pair.OLDEST);
    project.write(
        "toolchains.xml",
        "<toolchains><toolchain><type>jdk</type><provides><version>25</version></provides><configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>"
            .formatted(Pair.NEWEST.javaHome()));
    project.write(
        "pom.xml",
        Files.readString(Tools.TESTS.resolve("src/test/resources/shop/pom.xml"))
            .replaceAll("(?s)<packaging>.*</modules>", "")
            .replace(
                "<proc>full</proc>",
                "<release>25</release><jdkToolchain><version>25</version></jdkToolchain>"));
    project.write(
        "src/main/java/Names.java",
        Project.BUGGY.replace("class Names {", "class Names { Runnable r = () -> { int _ = 1; };"));
    String check = Docs.snippet("maven-and-gradle.md", "goals").lines().findFirst().orElseThrow();

    assertThat(project.shell(check + " -t toolchains.xml").failed().findings())
        .containsExactly("finding Names.java:7");
  }

  private static Project shop(Installation installation, Pair pair) throws IOException {
    Project project = installation.project("unedited shop", pair);
    project.copyFrom(Tools.TESTS.resolve("src/test/resources/shop"));
    project.writeBuggy("model/src/test/java/InTests.java");
    // Read as anything else, this letter ends in a backslash.
    Files.writeString(
        project.write(EXTRA, ""),
        Project.BUGGY.replace("class Names {", "class Extra { String sign = \"表\";"),
        ENCODING);
    return project;
  }
}
