package dev.iterlint.model;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PurityTest {
  private final Snippet code =
      Snippet.members(
          """
          void use(String text, List<String> list, Set<String> set, char[] chars, Runnable task) {
            text.trim();
            Integer.parseInt(text);
            list.add(text);
            text.getChars(0, 1, chars, 0);
            task.run();
            Math.random();
            chars.clone();
            new ArrayList<>(set);
            new ArrayList<>(5);
            List.copyOf(set);
            new TreeSet<>(list);
            Lists.newArrayList(text);
            String.join(text, list);
            list.removeAll(set);
          }
          """);

  @Test
  void callsAreSortedByWhatTheyCanDo() {
    Function<String, Purity> purity = call -> Purity.of(code.call(call));
    assertThat(purity.apply("text.trim()")).isEqualTo(Purity.PURE);
    assertThat(purity.apply("Integer.parseInt(text)")).isEqualTo(Purity.VALIDATES);
    assertThat(purity.apply("list.add(text)")).isEqualTo(Purity.CHANGES_SUBJECT);
    assertThat(purity.apply("text.getChars(0, 1, chars, 0)")).isEqualTo(Purity.FILLS_ARRAY);
    assertThat(purity.apply("task.run()")).isNull();
    assertThat(purity.apply("Math.random()")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "amount.setScale(2); VALIDATES",
        "amount.pow(count); VALIDATES",
        "amount.add(amount); PURE",
        "day.withDayOfMonth(count); VALIDATES",
        "day.getYear(); PURE",
        "Collections.min(list); VALIDATES",
        "list.subList(1, count); VALIDATES",
        "list.stream().limit(count); VALIDATES",
        "list.stream().limit(2); PURE",
        "String.format(text, count); VALIDATES",
        "text.matches(text); VALIDATES",
        "text.matches(\"(\"); VALIDATES",
        "text.matches(\"a+\"); PURE",
        "text.replaceAll(\"a\", \"$1\"); VALIDATES",
        "Character.toChars(count); VALIDATES"
      })
  void onlyACallThatTakesAllInputIsPure(String call, Purity purity) {
    Snippet use =
        Snippet.members(
            "void use(java.math.BigDecimal amount, java.time.LocalDate day, List<String> list, String text, int count) { "
                + call
                + "; }");
    assertThat(Purity.of(use.call(call))).isEqualTo(purity);
  }

  @Test
  void copiesAreSortedByWhatTheyChange() {
    Function<String, Copying> copying = call -> Copying.of(code.call(call));
    assertThat(copying.apply("chars.clone()")).isEqualTo(Copying.EXACT);
    assertThat(copying.apply("new ArrayList<>(set)")).isEqualTo(Copying.EXACT);
    assertThat(copying.apply("List.copyOf(set)")).isEqualTo(Copying.REJECTS_NULLS);
    assertThat(copying.apply("new TreeSet<>(list)")).isEqualTo(Copying.SORTS);
    assertThat(copying.apply("new ArrayList<>(5)")).isNull();
    assertThat(copying.apply("Lists.newArrayList(text)")).isNull();
  }

  @Test
  void onlyReadersThatIgnoreTheClassOfTheirArgumentWalkIt() {
    assertThat(ArgumentUse.of(code.call("String.join(text, list)"))).isEqualTo(ArgumentUse.WALKS);
    assertThat(ArgumentUse.of(code.call("list.removeAll(set)"))).isEqualTo(ArgumentUse.INSPECTS);
    assertThat(ArgumentUse.of(code.call("list.add(text)"))).isNull();
  }
}
