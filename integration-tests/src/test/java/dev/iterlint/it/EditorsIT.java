package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes in docs/editors.md, on the output of real builds. */
final class EditorsIT extends OnBothPairs {
  private static final Path HELPERS = Tools.TESTS.resolve("editors");
  private static final String WRITE_POSITION =
      "call writefile([expand('%:t') . ':' . line('.') . ' ' . trim(getline('.')[: col('.') - 1]), getqflist()[0].text], 'position')";

  @Test
  void findingReachesJavaxToolsAtItsPosition() throws IOException {
    String source = Project.BUGGY.replace("  ", "\t");
    project.write("Names.java", source);
    List<String> command = new ArrayList<>(List.of(project.jdkTool("java")));
    command.addAll(Project.jvmFlags());
    command.add(HELPERS.resolve("PrintDiagnostics.java").toString());
    command.add("Names.java");
    command.addAll(project.javacOptions(""));

    String printed = project.run(command).succeeded().output();

    // javac places a call at its opening parenthesis.
    assertThat(printed.strip())
        .isEqualTo("compiler.warn.error.prone 7 " + source.indexOf("(name);"));
  }

  @Test
  void problemMatchersReadJavacAndMaven() throws IOException {
    Tools.needProgram("node");
    Tools.need(
        Files.exists(HELPERS.resolve("node_modules")), "'npm ci' in integration-tests/editors");
    project.write("tasks.json", Docs.snippet("editors.md", "vscode"));
    String names = project.writeBuggy("my src/Names.java");
    List<String> maven = MavenSamplesIT.builds("release-8");
    project.write(
        "output",
        project.javac("", names).output()
            + project.javac(Project.GATE, names).output()
            + maven.get(0)
            + maven.get(1));

    Outcome problems =
        project.run(
            List.of(
                "node", HELPERS.resolve("match-problems.js").toString(), "tasks.json", "output"));

    Path legacy = Tools.TESTS.resolve("target/it/release-8/src/main/java/sample/Legacy.java");
    assertThat(
            problems
                .succeeded()
                .output()
                .lines()
                .filter(line -> line.endsWith(Project.CHECK))
                .distinct())
        .containsExactly(
            "warning my src/Names.java:7:0 " + Project.CHECK,
            "error my src/Names.java:7:0 " + Project.CHECK,
            "warning " + legacy + ":12:21 " + Project.CHECK,
            "error " + legacy + ":12:21 " + Project.CHECK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vim", "nvim"})
  void makeLandsOnTheFinding(String editor) throws IOException {
    Tools.needProgram(editor);
    project.installJavacScript();
    project.writeBuggy("src/Names.java");
    boolean neovim = editor.equals("nvim");
    project.write("diagnostics.lua", Docs.snippet("editors.md", "neovim"));

    edit(
        editor,
        Docs.snippet("editors.md", "vim-javac"),
        "let $ITERLINT_FLAGS = '-XepDisableAllChecks -Xep:" + Project.CHECK + "'",
        neovim ? "luafile diagnostics.lua" : "",
        "silent make",
        WRITE_POSITION,
        neovim
            ? "call writefile([luaeval('vim.diagnostic.get(0)[1].lnum + 1')], 'underlined')"
            : "");

    assertThat(project.read("position"))
        .startsWith("Names.java:7 names.remove(\n[" + Project.CHECK + "]");
    if (neovim) {
      assertThat(project.read("underlined")).isEqualTo("7\n");
    }
  }

  @Test
  void vimReadsMavensOutput() throws IOException {
    Tools.needProgram("vim");
    project.write("maven.log", MavenSamplesIT.builds("release-8").get(1));

    edit(
        "vim",
        Docs.snippet("editors.md", "vim-maven"),
        "cgetfile maven.log",
        "call writefile(map(getqflist(), {_, e -> printf('%s %s:%d:%d %s', e.type, fnamemodify(bufname(e.bufnr), ':t'), e.lnum, e.col, e.text)}), 'list')");

    assertThat(project.read("list")).contains("E Legacy.java:12:21 [" + Project.CHECK + "]");
  }

  private void edit(String editor, String... commands) throws IOException {
    project.write("test.vim", String.join("\n", commands) + "\nqall!\n");
    project
        .run(List.of(editor, "-N", "-n", "-es", "-u", "NONE", "-i", "NONE", "-S", "test.vim"))
        .succeeded();
  }
}
