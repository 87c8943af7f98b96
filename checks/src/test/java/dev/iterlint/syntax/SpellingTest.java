package dev.iterlint.syntax;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import org.junit.jupiter.api.Test;

final class SpellingTest {
  private final Snippet code =
      Snippet.members(
          """
          int size;
          void use(List<String> names, Sample other) {
            int[] sums = {size + 1, this.size + (1), other.size + 1, size + 2};
            names.removeIf(name -> name.isEmpty());
            names.removeIf((name) -> name.isEmpty());
            names.stream().map(String::trim);
            names.stream().map(String::strip);
          }
          """);

  private boolean areAlike(String one, String other) {
    return Spelling.areAlike(code.at(one), code.at(other));
  }

  @Test
  void parenthesesAndThisMakeNoDifference() {
    assertThat(areAlike("size + 1", "this.size + (1)")).isTrue();
  }

  @Test
  void anotherOwnerOrLiteralDoes() {
    assertThat(areAlike("size + 1", "other.size + 1")).isFalse();
    assertThat(areAlike("size + 1", "size + 2")).isFalse();
  }

  @Test
  void copiesOfALambdaAreAlike() {
    assertThat(areAlike("name -> name.isEmpty()", "(name) -> name.isEmpty()")).isTrue();
  }

  @Test
  void referencesToOtherMethodsDiffer() {
    assertThat(areAlike("names.stream().map(String::trim)", "names.stream().map(String::strip)"))
        .isFalse();
  }
}
