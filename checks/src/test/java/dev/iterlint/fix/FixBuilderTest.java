package dev.iterlint.fix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Place;
import dev.iterlint.testing.Snippet;
import java.util.function.Function;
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
    assertThat(fix.replace(code.at("new ArrayList..."), "numbers").build("Edit", Grade.SURE))
        .isEmpty();
  }

  @Test
  void fixBesideCodeThatDoesNotCompileIsOnlySuggested() {
    Snippet broken =
        Snippet.broken("class Sample { int a() { missing(); return 1; } int b() { return 2; } }");
    Function<String, Grade> grade =
        text ->
            FixBuilder.replacing(broken.at(text), "0", "Zero", Grade.SURE).orElseThrow().grade();
    assertThat(grade.apply("1")).isEqualTo(Grade.SUGGESTED);
    assertThat(grade.apply("2")).isEqualTo(Grade.SURE);
  }

  @Test
  void bodyOfAOneLineBranchMovesToItsOwnLineAndEmptyLinesStayEmpty() {
    Snippet line = Snippet.members("  void m(int n) {\n    if (n > 0) n++; // counted\n  }\n");
    FixBuilder edit = new FixBuilder(line.at("n++;")).insertAfter(line.at("n++;"), "n--;\n\nn--;");
    assertThat(applied(line, edit))
        .contains("    if (n > 0) {\n      n++; // counted\n      n--;\n\n      n--;\n    }\n");
  }

  @Test
  void lineThatGrowsTooLongIsBrokenOutsideLiterals() {
    Snippet line = Snippet.members("  String m() {\n    return \"\";\n  }\n");
    String words = "\"" + "a, b. ".repeat(8) + "\"";
    FixBuilder edit =
        new FixBuilder(line.at("\"\"")).replace(line.at("\"\""), words + " + " + words);
    assertThat(applied(line, edit))
        .contains("    return " + words + "\n        + " + words + ";\n");
  }

  @Test
  void movedStatementTakesItsCommentsAlongAndLeavesNoBlankLine() {
    Snippet block =
        Snippet.members(
            "  void m() {\n    // above\n    int n = 1; // behind\n\n    m();\n    return;\n  }\n");
    FixBuilder edit =
        new FixBuilder(block.at("m();")).move(block.at("int n = 1;"), block.at("return;"));
    assertThat(applied(block, edit))
        .contains("{\n    m();\n    // above\n    // behind\n    int n = 1;\n    return;\n");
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
    Fix inner = fix.replace(code.at("it++"), "it--").build("Edit", Grade.SURE).orElseThrow();
    Fix outer = new FixBuilder(place).replace(place, ";").build("Edit", Grade.SURE).orElseThrow();
    assertThat(Patch.of(code.unit()).add(inner, place)).isNotEmpty();
    assertThat(Patch.of(code.unit()).add(outer, place)).isEmpty();
  }

  private static String applied(Snippet code, FixBuilder fix) {
    StringBuilder text = new StringBuilder(code.unit().text());
    for (Edit edit : Lists.reverse(fix.build("Edit", Grade.SURE).orElseThrow().standaloneEdits())) {
      text.replace(edit.start(), edit.end(), edit.text());
    }
    return text.toString();
  }
}
