package dev.iterlint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import dev.iterlint.testing.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of the layout that docs/architecture.md describes. */
final class LayersTest {
  private static final Path SOURCE = Path.of("src/main/java/dev/iterlint");

  private static final Pattern USE = Pattern.compile("dev\\.iterlint\\.((?:rules\\.)?[a-z]+)[.;]");

  private static final ImmutableList<String> BOTTOM_UP =
      ImmutableList.of(
          "syntax",
          "model",
          "program",
          "flow",
          "identity",
          "traversal",
          "proof",
          "effects",
          "fix",
          "engine",
          "rules",
          "output",
          "errorprone");

  @Test
  void packagesUseOnlyThoseBelowThem() throws IOException {
    for (Path file : sources()) {
      Path relative = SOURCE.relativize(file);
      String layer = relative.getName(0).toString();
      String own = layer.equals("rules") ? "rules." + relative.getName(1) : layer;
      for (MatchResult use : USE.matcher(Files.readString(file)).results().toList()) {
        String used = use.group(1);
        assertWithMessage("%s may use %s", file, used)
            .that(
                used.equals(own)
                    || BOTTOM_UP.indexOf(used.replaceAll("\\..*", "")) < BOTTOM_UP.indexOf(layer))
            .isTrue();
      }
    }
  }

  @Test
  void onlyTheModelKnowsLibraryMethodsByName() throws IOException {
    Pattern byName =
        Pattern.compile(
            "isNamed\\(|MethodTable\\b|\\.name\\(\\)\\s*\\.(equals|startsWith|endsWith|matches)\\(\"");
    for (Path file : sources()) {
      if (!file.startsWith(SOURCE.resolve("model")) && !file.endsWith("Call.java")) {
        assertWithMessage("%s", file).that(Files.readString(file)).doesNotContainMatch(byName);
      }
    }
  }

  @Test
  void onlyTheAdaptersKnowErrorPronesChecks() throws IOException {
    for (Path file : sources()) {
      if (!file.startsWith(SOURCE.resolve("errorprone"))) {
        assertWithMessage("%s", file)
            .that(Files.readString(file))
            .doesNotContainMatch("errorprone\\.(bugpatterns|BugPattern|fixes|matchers)");
      }
    }
  }

  @Test
  void theOutputSeesNoTrees() throws IOException {
    for (Path file : sources()) {
      if (file.startsWith(SOURCE.resolve("output"))) {
        assertWithMessage("%s", file)
            .that(Files.readString(file))
            .doesNotContainMatch("com\\.sun\\.(?!source\\.tree\\.LineMap)|iterlint\\.syntax");
      }
    }
  }

  /** The case holds the example, which is not reported, beside similar code that is. */
  @Test
  void eachReasonToStayQuietHasAnExampleAndACaseOfItsName() throws IOException {
    Pattern example = Pattern.compile("<pre>\\{@code\n((?: \\* .*\n){3}) \\* }</pre>");
    List<Path> reasons =
        sources().stream()
            .filter(
                file -> file.getParent().endsWith("quiet") && !file.endsWith("package-info.java"))
            .toList();
    assertThat(reasons).isNotEmpty();
    for (Path file : reasons) {
      Matcher lines = example.matcher(Files.readString(file));
      assertWithMessage("a three-line example in %s", file).that(lines.find()).isTrue();
      Path single =
          CaseFile.FOLDER.resolve(SOURCE.relativize(file).getName(1)).resolve(file.getFileName());
      Path folder = single.resolveSibling(MoreFiles.getNameWithoutExtension(file));
      String code =
          CaseFile.filesOf(Files.exists(single) ? single : folder).stream()
              .map(CaseFile::text)
              .collect(joining());
      assertThat(code.replaceAll("(?m)^ +", ""))
          .contains(lines.group(1).replaceAll("(?m)^ \\* +", ""));
      assertThat(code).contains("// finding");
    }
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCE)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
