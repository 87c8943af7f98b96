package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain javac, set up as docs/builds.md says. */
final class JavacIT extends OnBothPairs {
  private static final String NAMES = "src/Names.java";

  @Test
  void documentedCommandsWarnFailAndFix() throws IOException {
    project.installJavacScript();
    project.writeBuggy(NAMES);
    project.writeBuggy("src/Other.java");
    project.write(
        "src/Quiet.java",
        Project.BUGGY.replace(
            "class Names", "@SuppressWarnings(\"" + Project.CHECK + "\") class Quiet"));
    List<String> commands = Docs.snippet("builds.md", "javac-commands").lines().toList();

    Outcome warned = project.shell(commands.get(0)).succeeded();
    assertThat(warned.findings()).containsExactly("warning Names.java:7", "warning Other.java:7");
    assertThat(warned.output()).contains("Did you mean");
    assertThat(project.shell(commands.get(1)).failed().findings())
        .containsExactly("error Names.java:7", "error Other.java:7");

    project.shell(commands.get(2)).succeeded();
    assertThat(project.read(NAMES)).contains("names.removeIf(");
    assertThat(project.read("src/Quiet.java")).contains("names.remove(name);");
    assertThat(project.shell(commands.get(1)).succeeded().findings()).isEmpty();
  }

  @Test
  void recipeRunsOnlyOurChecksPointsToTheirPagesAndNeedsOurJar() throws IOException {
    project.installJavacScript();
    project.writeBuggy(NAMES);
    String compile = "./javac-iterlint -d classes " + NAMES;

    String output = project.shell(compile).succeeded().output();
    assertThat(output).contains("\n1 warning");
    assertThat(
            project
                .shell(output.replaceFirst("(?s).*\\(see (.*?)\\).*", "$1"))
                .succeeded()
                .output())
        .startsWith("# " + Project.CHECK);
    assertThat(
            project
                .shell("ITERLINT_FLAGS=-Xep:" + Project.CHECK + ":OFF " + compile)
                .succeeded()
                .output())
        .isEmpty();

    Files.delete(project.root().resolve("lib").resolve(Tools.JAR.getFileName()));
    Outcome withoutJar = project.shell(compile);
    assertThat(withoutJar.exitCode()).isNotEqualTo(0);
    assertThat(withoutJar.output()).contains("Iterlint is not a valid checker name");
  }

  @Test
  void patchModeWorksUnderWerror() throws IOException {
    project.javac(Project.PATCH, "-Werror", project.writeBuggy(NAMES)).succeeded();

    assertThat(project.read(NAMES)).contains("names.removeIf(");
  }

  @Test
  void suggestionsAreAppliedOnlyOnRequest() throws IOException {
    String source = Project.BUGGY.replace("names.remove(name)", "names.remove(name.trim())");
    project.write(NAMES, source);

    assertThat(project.javac(Project.PATCH, NAMES).succeeded().output())
        .contains("(suggested fix: iterate over a copy");
    assertThat(project.read(NAMES)).isEqualTo(source);

    project.javac(Project.PATCH + " -XepOpt:Iterlint:Fixes=all", NAMES).succeeded();
    assertThat(project.read(NAMES)).contains("new ArrayList<>(names)");
    assertThat(project.javac("", NAMES).succeeded().findings()).isEmpty();
  }

  @Test
  void supersededChecksCanBeSwitchedOff() throws IOException {
    String builtIn = "ModifyCollectionInEnhancedForLoop";
    project.writeBuggy(NAMES);

    assertThat(project.javac("-Xep:" + builtIn, NAMES).findings(builtIn)).hasSize(1);

    Outcome without =
        project.javac(
            "-Xep:" + builtIn + " " + Docs.snippet("builds.md", "superseded").strip(), NAMES);
    assertThat(without.succeeded().findings(builtIn)).isEmpty();
    assertThat(without.findings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, Grüße", "windows-1252, 5 €", "Shift_JIS, 日本語の表示", "UTF-16, plain"})
  void patchModeLeavesOtherEncodingsAlone(String encoding, String comment) throws IOException {
    byte[] source =
        Project.BUGGY.replace("class Names {", "class Names { // " + comment).getBytes(encoding);
    Path file = Files.write(project.write(NAMES, ""), source);

    Outcome patched = project.javac(Project.PATCH, "-encoding", encoding, NAMES).succeeded();

    assertThat(patched.findings()).containsExactly("warning Names.java:7");
    assertThat(patched.output()).contains("no fix is offered");
    assertThat(Files.readAllBytes(file)).isEqualTo(source);
  }

  @Test
  void withoutOptionsNothingOfTheBaselineOrReportIsLoaded() throws IOException {
    project.write("Plain.java", "class Plain {}");

    String loaded = project.javac("", "-J-verbose:class", "Plain.java").succeeded().output();

    assertThat(
            Pattern.compile("dev\\.iterlint\\.(?:errorprone|output|shaded)\\.(\\S+) source")
                .matcher(loaded)
                .results()
                .map(type -> type.group(1))
                .filter(Predicate.not(Tools.checks()::contains)))
        .containsExactly("Startup", "IterlintCheck", "Reporter");
  }

  @Test
  void jarIsHarmlessInACompilationWithoutErrorProne() throws IOException {
    List<String> command =
        List.of(
            project.jdkTool("javac"),
            "-processorpath",
            Tools.JAR.toString(),
            project.writeBuggy(NAMES));

    assertThat(project.run(command).succeeded().output()).isEmpty();
  }
}
