package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The packaged command line, by itself in a user's directory. */
final class CommandLineIT extends OnBothPairs {
  private static final String CHECK = "java -jar iterlint.jar check ";

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Tools.COMMAND_LINE, project.root().resolve("iterlint.jar"));
  }

  @Test
  void documentedCommandsFindShowFixAndExplain() throws IOException {
    Tools.needProgram("git");
    project.write("my src/Names.java", "// Grüße\r\n" + Project.BUGGY.replace("\n", "\r\n"));
    String original = project.read("my src/Names.java");
    List<String> commands = Docs.snippet("command-line.md", "commands").lines().toList();

    Outcome found = project.shell(commands.get(0)).failed();
    assertThat(found.findings()).containsExactly("finding Names.java:8");
    assertThat(found.output()).startsWith("my src/Names.java:8:9: ");
    assertThat(found.output()).doesNotContain("\033");

    project.shell("exec >fix.diff\n" + commands.get(1)).failed();
    project.shell(commands.get(2)).succeeded();
    assertThat(project.read("my src/Names.java")).contains("names.removeIf(");
    project.shell("git apply --reverse fix.diff").succeeded();
    assertThat(project.read("my src/Names.java")).isEqualTo(original);

    assertThat(project.shell(commands.get(3)).succeeded().output()).startsWith("# DoubleNext");
    assertThat(project.shell("java -jar iterlint.jar --version").output())
        .isEqualTo("iterlint " + Tools.VERSION + "\n");
  }

  @Test
  void documentedSettingsAndOddIgnoreLinesAreRead() throws IOException {
    project.write("iterlint.toml", Docs.snippet("command-line.md", "toml"));
    project.write(".gitignore", "[unclosed\n[[:nope:]]\nout/\n");
    project.write("lib/notes.txt", "");
    for (String file :
        List.of("legacy/Old.java", "src/JavaParser.java", "out/Built.java", "src/Names.java")) {
      project.writeBuggy(file);
    }

    assertThat(project.shell(CHECK + "--update-baseline").succeeded().output())
        .matches("note: wrote the findings to iterlint-baseline.txt\nChecked 1 file.*\n");

    assertThat(project.read("iterlint-baseline.txt")).isEqualTo(Docs.snippet("ci.md", "baseline"));
  }

  @Test
  void reportEqualsThePlugins() throws IOException {
    project.copyFrom(Tools.TESTS.resolve("demo/src/main/java"));
    project
        .javac("-XepOpt:Iterlint:Sarif=plugin.sarif", Project.sourcesUnder(project.root()))
        .succeeded();

    project.shell(CHECK + "--format sarif --output own.sarif").failed();

    assertThat(Sarif.read(project.root().resolve("own.sarif")))
        .isEqualTo(Sarif.read(project.root().resolve("plugin.sarif")));
  }

  @Test
  void terminalGetsColourAndProgress() throws IOException {
    Tools.needProgram("script");
    Tools.need(System.getProperty("os.name").equals("Linux"), "the options of Linux's script");
    project.writeBuggy("Names.java");

    String output =
        project
            .shell("unset NO_COLOR; TERM=xterm script -qec '" + CHECK + "' typescript")
            .failed()
            .output();

    assertThat(output).containsMatch("(?s)1/1 files.*\033\\[1;31m\\^+");
  }

  @Test
  void jvmFlagsOfTheUserAreKept() throws IOException {
    project.writeBuggy("Names.java");

    assertThat(
            project
                .shell("java -Xmx256m -Dline.separator=END -jar iterlint.jar check")
                .failed()
                .output())
        .endsWith("suggested.END");
    assertThat(project.shell("java -XX:+UseParallelGC -jar iterlint.jar check").failed().findings())
        .hasSize(1);
  }

  @Test
  void javaWithoutACompilerIsNamed() throws IOException {
    Outcome outcome = project.shell("java --limit-modules java.base -jar iterlint.jar check");

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.output()).contains("iterlint needs a JDK");
  }
}
