package dev.iterlint.proof;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.syntax.Place;
import dev.iterlint.testing.Snippet;
import org.junit.jupiter.api.Test;

final class OwnershipTest {
  private final Snippet code =
      Snippet.members(
          """
          private final List<String> own = new ArrayList<>();
          private final Map<String, String> map = new HashMap<>();
          private List<String> given;
          private Map<String, String> getMap() { return map; }
          void use(List<String> one, List<String> other, int[] numbers, StringBuilder text) {
            List<String> kept = new ArrayList<>();
            List<String> part = kept.subList(0, 1);
            List<String> leaked = new ArrayList<>();
            List<String> leakedLater = new ArrayList<>();
            given = Collections.unmodifiableList(leaked);
            own.size(); map.size(); getMap().keySet(); given.size(); part.size();
            one.size(); other.size(); kept.size(); numbers.clone(); text.length();
            leaked.size(); leakedLater.size();
            "here".length();
            given = leakedLater;
          }
          """);

  private final Place here = code.at("\"here\"");

  private Ownership ownership(String expression) {
    return Ownership.of(code.at(expression));
  }

  private boolean mayAlias(String one, String other) {
    return ownership(one).mayAlias(ownership(other), here);
  }

  @Test
  void parametersMayAliasWhateverIsNotFresh() {
    assertThat(mayAlias("one", "other")).isTrue();
    assertThat(mayAlias("one", "own")).isTrue();
    assertThat(mayAlias("one", "leaked")).isFalse();
  }

  @Test
  void fieldsWithTheirOwnObjectsAreDistinct() {
    assertThat(mayAlias("own", "map")).isFalse();
    assertThat(mayAlias("own", "given")).isTrue();
  }

  @Test
  void viewsShareTheStorageBehindThem() {
    assertThat(mayAlias("getMap().keySet()", "map")).isTrue();
    assertThat(mayAlias("part", "kept")).isTrue();
  }

  @Test
  void buildersAreNotCollections() {
    assertThat(mayAlias("text", "one")).isFalse();
    assertThat(mayAlias("text", "numbers")).isFalse();
  }

  @Test
  void aLocalIsConfinedUntilItOrAViewOfItEscapes() {
    assertThat(ownership("kept").isConfined(here)).isTrue();
    assertThat(ownership("leakedLater").isConfined(here)).isTrue();
    assertThat(ownership("leaked").isConfined(here)).isFalse();
    assertThat(mayAlias("leaked", "given")).isTrue();
  }
}
