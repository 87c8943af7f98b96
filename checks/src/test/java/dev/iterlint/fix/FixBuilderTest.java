package dev.iterlint.fix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Place;
import dev.iterlint.testing.Snippet;
import org.junit.jupiter.api.Test;

final class FixBuilderTest {
  private static final String SOURCE =
      """
      package p;

      import java.util.ArrayList;
      import java.util.List;

      class Sample {
      \tvoid m(List<? extends Number> numbers, int it) {
      \t\tObject copy = new ArrayList<>(/* why */ numbers);
      \t\tif (it > 0)
      \t\t\tit++; // counted
      \t}
      }
      """;

  private final Snippet code = Snippet.file(SOURCE);
  private final FixBuilder fix = new FixBuilder(code.at("it++;"));

  @Test
  void addsBracesAndKeepsIndentationAndComments() {
    fix.insertAfter(code.at("it++;"), "int " + fix.freshName("it") + " = 0;");
    assertThat(applied(code, fix))
        .contains("\t\tif (it > 0) {\n\t\t\tit++; // counted\n\t\t\tint it2 = 0;\n\t\t}\n");
  }

  @Test
  void refusesToLoseAComment() {
    assertThat(fix.replace(code.at("new ArrayList..."), "numbers").build("")).isEmpty();
  }

  @Test
  void addsAndRemovesImportsWithTheFilesLineEnding() {
    Snippet windows = Snippet.file(SOURCE.replace("\n", "\r\n"));
    FixBuilder swap = new FixBuilder(windows.at("it++;"));
    swap.replace(windows.at("ArrayList"), swap.type("java.util.Vector"));
    assertThat(applied(windows, swap))
        .startsWith(
            "package p;\r\n\r\nimport java.util.List;\r\nimport java.util.Vector;\r\n\r\nclass");
  }

  @Test
  void qualifiesANameThatIsTaken() {
    assertThat(fix.type("java.awt.List")).isEqualTo("java.awt.List");
  }

  @Test
  void writesCapturedWildcardsAsSourceCanHaveThem() {
    Type captured = getType(code.at("numbers").tree());
    assertThat(fix.type(captured)).isEqualTo("List<? extends Number>");
    assertThat(fix.type(captured.getTypeArguments().get(0))).isEqualTo("Number");
  }

  @Test
  void aPatchLeavesOutAFixThatCollides() {
    Place place = code.at("it++;");
    Fix inner = fix.replace(code.at("it++"), "it--").build("").orElseThrow();
    Fix outer = new FixBuilder(place).replace(place, ";").build("").orElseThrow();
    assertThat(Patch.of(code.unit()).add(inner, place)).isNotEmpty();
    assertThat(Patch.of(code.unit()).add(outer, place)).isEmpty();
  }

  private static String applied(Snippet code, FixBuilder fix) {
    StringBuilder text = new StringBuilder(code.unit().text());
    for (Edit edit : Lists.reverse(fix.build("").orElseThrow().standaloneEdits())) {
      text.replace(edit.start(), edit.end(), edit.text());
    }
    return text.toString();
  }
}
