package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The samples under missing-classes, whose marked lines have a finding and whose others have none.
 */
final class MissingClassesTest extends InACheckout {
  private static final Pattern MARKER =
      Pattern.compile(".*// finding: (\\w+), (sure|suggested|no) fix");

  @ParameterizedTest
  @ValueSource(strings = {"StillFound", "CouldBeRight", "HardOnJavac"})
  void unknownCodeBlindsNothingAndAccusesNothing(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/missing-classes", name + ".java"));
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher marker = MARKER.matcher(lines.get(i));
      if (marker.matches()) {
        expected.add((i + 1) + " " + marker.group(1) + " " + marker.group(2));
      }
    }
    project.write(name + ".java", String.join("\n", lines).replaceAll(" *// finding.*", ""));

    String out = project.check("--format=github").exitedWith(expected.isEmpty() ? 0 : 1).out();

    assertThat(
            out.lines()
                .filter(line -> line.startsWith("::"))
                .map(
                    line ->
                        line.replaceFirst(".*?,line=(\\d+).*?title=(\\w+).*", "$1 $2 ")
                            + (line.contains("(sure fix")
                                ? "sure"
                                : line.contains("(suggested fix") ? "suggested" : "no")))
        .containsExactlyElementsIn(expected);
  }

  @Test
  void suggestionNamesAMissingClassAsTheFileDoes() throws IOException {
    project.write(
        "Pairs.java",
        """
        import java.util.*;
        import lib.Order;

        class Pairs {
          void copy(Iterator<Map.Entry<String, Order>> it, Map<String, Order> into) {
            while (it.hasNext()) {
              into.put(it.next().getKey(), it.next().getValue());
            }
          }
        }
        """);

    assertThat(project.check("--fix").exitedWith(1).out()).endsWith("0 fixes applied.\n");
    project.check("--fix", "--fixes=all").exitedWith(0);
    assertThat(project.read("Pairs.java")).contains("Map.Entry<String, Order> entry = it.next();");
  }

  @Test
  void suggestionLosesNoTypeArgumentAndWrapsNoCheckedException() throws IOException {
    project.write(
        "Boxes.java",
        """
        import java.util.*;
        import lib.Box;

        class Boxes {
          void prune(List<Box<String>> boxes) throws java.io.IOException {
            for (Box<String> box : boxes) {
              if (box.read()) {
                boxes.remove(box);
              }
            }
          }
        }
        """);

    project.check("--fix", "--fixes=all").exitedWith(0);

    assertThat(project.read("Boxes.java")).doesNotContainMatch("removeIf|<Box>");
  }
}
