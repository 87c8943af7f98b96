package dev.iterlint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.output.help.CheckPages;
import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every check has a page that its diagnostics point to, and the page's examples are true. */
final class CheckPagesTest {
  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.nio.file",
              "java.util",
              "java.util.concurrent",
              "java.util.concurrent.atomic",
              "java.util.function",
              "java.util.stream")
          .map(name -> "import " + name + ".*;\n")
          .collect(joining());

  static List<Class<? extends BugChecker>> checks() {
    return Javac.checksOf("");
  }

  @ParameterizedTest
  @MethodSource("checks")
  void badExampleIsReportedAndGoodExampleIsNot(
      Class<? extends BugChecker> check, @TempDir Path scratch) throws IOException {
    String link = "docs/checks/" + check.getSimpleName() + ".md";
    String page = Files.readString(Path.of("..", link));
    assertThat(page.lines().filter(line -> line.startsWith("## ")))
        .containsAtLeast("## Bad", "## Good", "## Fix", "## Limits");

    List<Javac.Report> bad = analyse(page, "Bad", scratch);
    assertThat(bad.stream().map(Javac.Report::check).distinct())
        .containsExactly(check.getSimpleName());
    assertThat(bad.get(0).diagnostic().getMessage(Locale.ROOT))
        .contains(" explain " + check.getSimpleName() + ")");
    assertThat(CheckPages.of(check.getSimpleName()).orElseThrow()).doesNotContain("](");
    assertThat(check.getAnnotation(BugPattern.class).altNames()).asList().contains("Iterlint");
    assertThat(analyse(page, "Good", scratch)).isEmpty();
  }

  private static List<Javac.Report> analyse(String page, String heading, Path scratch)
      throws IOException {
    Matcher example =
        Pattern.compile("## " + heading + "\n.*?```java\n(.*?)```", Pattern.DOTALL).matcher(page);
    assertWithMessage("an example under %s", heading).that(example.find()).isTrue();
    Path file =
        Files.writeString(
            scratch.resolve(heading + ".java"),
            IMPORTS + "class " + heading + " {\n" + example.group(1) + "}\n");
    return new Javac(checks()).analyse(List.of(file), scratch);
  }
}
