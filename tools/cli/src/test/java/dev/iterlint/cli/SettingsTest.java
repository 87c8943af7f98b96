package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options, on the command line and in iterlint.toml. */
final class SettingsTest extends InACheckout {
  @ParameterizedTest
  @CsvSource({
    "--select=mutation, 1",
    "--select=reuse --select=copy, 0",
    "'--ignore=DoubleNext,MutationDuringIteration', 0",
    "--select=mutation --ignore=MutationDuringIteration, 0",
    "--select=MutationDuringIteration --ignore=mutation, 1"
  })
  void checksAreChosenByNameOrFamily(String options, int exitCode) throws IOException {
    project.writeBuggy("Names.java");

    assertThat(project.check(options.split(" ")).exitedWith(exitCode).findings()).hasSize(exitCode);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MutationDuringIteration", "Iterlint", "all"})
  void suppressionsAreThePlugins(String name) throws IOException {
    project.write(
        "Names.java",
        Sandbox.BUGGY.replace("void", "@SuppressWarnings({\"other\", \"" + name + "\"}) void"));

    assertThat(project.check().exitedWith(0).findings()).isEmpty();
  }

  @Test
  void fileServesItsWholeProjectAndOptionsOverruleIt() throws IOException {
    project.writeBuggy("app/Names.java", "app/old/Old.java");
    project.write(
        "iterlint.toml",
        "\uFEFFexclude = ['app/old']\r\nformat = 'github'\r\nignore = ['mutation']\r\n");
    Sandbox app = new Sandbox(project.root().resolve("app"));

    assertThat(app.check().exitedWith(0).out()).startsWith("Checked 1 file");
    assertThat(app.check("--select=mutation").exitedWith(1).out())
        .startsWith("::error file=app/Names.java");
    assertThat(
            new Sandbox(outside)
                .check("--select=mutation", "--format=text", "project/app")
                .findings())
        .containsExactly("project/app/Names.java:7");
  }

  @Test
  void fileThatDoesNotCoverTheWholeRunIsNotPassedOverInSilence() throws IOException {
    project.writeBuggy("app/Names.java");
    project.write("app/iterlint.toml", "ignore = ['mutation']");

    assertThat(project.check("app").exitedWith(0).err()).isEmpty();
    assertThat(project.check().exitedWith(1).err())
        .startsWith("warning: app/iterlint.toml is not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "selct = ['reuse']          | iterlint.toml:2: 'selct' is an unknown key; the keys are baseline,",
        "[check]                    | iterlint.toml:2: 'check' is an unknown key",
        "select = [1]               | 'select' must be a list of strings",
        "select = []                | leave no check to run",
        "ignore = ['Nope']          | there is no check 'Nope'",
        "release = 'new'            | 'release' must be a whole number",
        "release = 99               | release version 99 not supported",
        "format = 'xml'             | 'format' must be one of text, sarif, github",
        "encoding = 'klingon'       | there is no encoding 'klingon'",
        "classpath = ['absent.jar'] | cannot read 'absent.jar' on the class path: no such file",
        "classpath = ['Names.java'] | cannot read 'Names.java' on the class path: zip",
        "baseline = 'absent.txt'    | no such file; create it with --update-baseline",
        "update-baseline = true     | --update-baseline needs --baseline",
        "output = '../stolen.txt'   | 'output' must name a file in the project",
        "output = '.git/config'     | 'output' must name a file in the project",
        "select = [                 | iterlint.toml:"
      })
  void mistakeInTheFileIsNamed(String line, String message) throws IOException {
    project.writeBuggy("Names.java");
    project.write("iterlint.toml", "# settings\n" + line + "\n");

    assertThat(project.check().exitedWith(2).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "--fixx, --fixx",
    "--format=xml, --format",
    "--release=x, --release",
    "--output=., cannot write",
    "--output=Names.java, would overwrite",
    "--diff --output=out, cannot go with"
  })
  void badOptionIsNamed(String option, String message) throws IOException {
    project.writeBuggy("Names.java");

    assertThat(project.check(option.split(" ")).exitedWith(2).err()).contains(message);
  }
}
