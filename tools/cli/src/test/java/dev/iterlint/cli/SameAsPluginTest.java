package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line finds and fixes what the plugin's own tests pin for the plugin. */
final class SameAsPluginTest {
  private static final Path RESOURCES = Path.of("../../checks/src/test/resources");

  private static final Pattern FINDING = Pattern.compile("(?m)^(\\S+\\.java:\\d+):\\d+(: \\[.*)$");

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path family : MoreFiles.listFiles(RESOURCES.resolve("cases"))) {
      for (Path each : MoreFiles.listFiles(family)) {
        if (!each.toString().endsWith(".fixed")) {
          tests.add(
              DynamicTest.dynamicTest(
                  RESOURCES.relativize(each).toString(),
                  () ->
                      compare(
                          each, Sandbox.checkoutIn(Files.createTempDirectory(scratch, "case")))));
        }
      }
    }
    return tests;
  }

  @ParameterizedTest
  @ValueSource(strings = {"mutation", "reuse", "copy", "deref", "traps"})
  void labelledPrograms(String family, @TempDir Path scratch) throws IOException {
    Sandbox project = Sandbox.checkoutIn(scratch);
    Path folder = RESOURCES.resolve("labelled").resolve(family);
    for (Path file : sourcesIn(folder)) {
      String name = MoreFiles.getNameWithoutExtension(folder.relativize(file).getName(0));
      project.write(
          name + "/" + file.getFileName(),
          "package "
              + name
              + ";"
              + Files.readString(file).replaceAll("(?m)^// (kind|want|fix|about):.*$", ""));
    }
    List<String> pinned = new ArrayList<>();
    String program = "";
    for (String line : Files.readAllLines(folder.resolveSibling(family + ".pinned"))) {
      program = line.matches("\\w+: .*") ? line.substring(0, line.indexOf(':')) : program;
      if (line.matches("  \\d+: \\[.*")) {
        pinned.add(program + ":" + line.strip().replaceFirst(" \\((sure|suggested) fix: .*", ""));
      }
    }

    assertThat(
            findings(project.check("--release=17")).stream()
                .map(each -> each.replaceFirst("/\\w+\\.java", "")))
        .containsExactlyElementsIn(pinned);
  }

  private static void compare(Path sample, Sandbox project) throws IOException {
    List<String> expected = new ArrayList<>();
    Map<String, String> fixed = new HashMap<>();
    String release = "17";
    for (Path file : sourcesIn(sample)) {
      String name = file.getFileName().toString();
      StringBuilder code = new StringBuilder();
      int line = 1;
      for (String each : Files.readAllLines(file)) {
        release = each.startsWith("// release: ") ? each.substring(each.indexOf(':') + 2) : release;
        if (each.strip().startsWith("// finding: ")) {
          expected.add(
              name + ":" + line + ": " + each.substring(each.indexOf('['), each.indexOf(']') + 1));
        } else {
          code.append(each).append('\n');
          line++;
        }
      }
      project.write(name, code.toString());
      Path result = file.resolveSibling(name.replace(".java", ".fixed"));
      fixed.put(name, Files.exists(result) ? Files.readString(result) : code.toString());
    }
    assumeTrue(Runtime.version().feature() >= Integer.parseInt(release), "needs JDK " + release);
    String family = sample.getParent().getFileName().toString();
    String select = "--select=" + (family.equals("all") ? "Iterlint" : family);

    assertThat(
            findings(project.check("--release=" + release, select)).stream()
                .map(each -> each.substring(0, each.indexOf(']') + 1)))
        .containsExactlyElementsIn(expected);
    assertThat(project.check("--fix", "--fixes=all", "--release=" + release, select).err())
        .isEmpty();
    for (Map.Entry<String, String> file : fixed.entrySet()) {
      assertThat(project.read(file.getKey())).isEqualTo(file.getValue());
    }
  }

  /** Each as {@code file:line: [Check] message}. */
  private static List<String> findings(Sandbox.Run run) {
    assertThat(run.err()).isEmpty();
    return FINDING.matcher(run.out()).results().map(each -> each.group(1) + each.group(2)).toList();
  }

  private static List<Path> sourcesIn(Path fileOrFolder) throws IOException {
    try (Stream<Path> paths = Files.walk(fileOrFolder)) {
      return paths.filter(path -> path.toString().endsWith(".java")).toList();
    }
  }
}
