package dev.iterlint.identity;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ValueStepsTest {
  private final Snippet code =
      Snippet.members(
          """
          List<String> shared = new ArrayList<>();
          private List<String> pick(boolean first, List<String> given) {
            return first ? given : shared;
          }
          void use(Map<String, List<String>> byName, Object any) {
            int count = 0;
            count++;
            for (String key : byName.keySet()) key.length();
            if (any instanceof String text) text.length();
            pick(count > 1, new LinkedList<>());
          }
          """);

  private List<String> stepsFrom(String expression) {
    return ValueSteps.from(code.at(expression)).stream()
        .map(step -> step.via() + " " + step.from().source())
        .toList();
  }

  @Test
  void aLocalComesFromItsWrites() {
    assertThat(stepsFrom("count")).containsExactly("ASSIGNMENT 0", "UPDATE count++");
  }

  @Test
  void aFieldThatOtherFilesCanAssignIsOpen() {
    assertThat(stepsFrom("shared"))
        .containsExactly(
            "ASSIGNMENT new ArrayList<>()", "UNSEEN List<String> shared = new ArrayList<>();");
  }

  @Test
  void callsAreFollowedInBothDirections() {
    assertThat(stepsFrom("pick(count > 1, new LinkedList<>())"))
        .containsExactly("RESULT first ? given : shared");
    assertThat(stepsFrom("given")).containsExactly("ARGUMENT new LinkedList<>()");
  }

  @Test
  void branchesViewsElementsAndPatternsAreSteps() {
    assertThat(stepsFrom("first ? given : shared"))
        .containsExactly("BRANCH given", "BRANCH shared");
    assertThat(stepsFrom("byName.keySet()")).containsExactly("VIEW byName");
    assertThat(stepsFrom("key")).containsExactly("ELEMENT byName.keySet()");
    assertThat(stepsFrom("text")).containsExactly("PATTERN any");
  }

  @Test
  void aNewObjectComesFromNowhere() {
    assertThat(stepsFrom("new LinkedList<>()")).isEmpty();
  }
}
