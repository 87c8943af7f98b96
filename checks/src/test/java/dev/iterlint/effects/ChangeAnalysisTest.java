package dev.iterlint.effects;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.iterlint.flow.Facts;
import dev.iterlint.flow.Outcome;
import dev.iterlint.model.Change;
import dev.iterlint.testing.Snippet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ChangeAnalysisTest {
  private static final String MEMBERS =
      """
      final List<String> items = new ArrayList<>();
      Sample next;
      static void drop(List<String> from, String item) { from.remove(item); }
      void dropOwn(String item) { drop(items, item); }
      void ping(int n) { if (n > 0) { pong(n - 1); } }
      void pong(int n) { items.clear(); ping(n); }
      void local() { List<String> fresh = new ArrayList<>(); fresh.add(""); }
      void now(Runnable action) { action.run(); }
      void maybe(boolean really) { if (really) { items.clear(); } }
      void fail() { items.clear(); throw new IllegalStateException(); }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Collections.addAll(list, key)        | [ADDS_ALL list [key]]
          other.dropOwn(key)                   | [REMOVES other.items [key]]
          ping(3)                              | [CLEARS this.items []]
          list.forEach(s -> items.add(key))    | [ADDS this.items [key]]
          now(() -> drop(list, key))           | [REMOVES list [key]]
          new Thread(() -> items.clear())      | []
          list.stream().peek(items::remove)    | []
          local()                              | []
          """)
  void seesThroughHelpersAndImmediateCallbacks(String call, String expected) {
    Snippet code = sample(call);
    List<String> found =
        ChangeAnalysis.at(code.at(call)).stream()
            .map(change -> change.kind() + " " + change.target() + " " + change.operands())
            .toList();
    assertThat(found.toString()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "maybe(true), true, false",
    "maybe(false), false, false",
    "fail(), false, true",
    "dropOwn(key), true, true"
  })
  void checksConditionsInHelpers(String call, boolean returnsAfterChange, boolean certain) {
    Snippet code = sample(call);
    Effect<Change> change = Iterables.getOnlyElement(ChangeAnalysis.at(code.at(call)));
    assertThat(CalleeConditions.outcome(change, Facts.NONE, Outcome.UNKNOWN) != null)
        .isEqualTo(returnsAfterChange);
    assertThat(CalleeConditions.isCertain(change)).isEqualTo(certain);
  }

  private static Snippet sample(String call) {
    return Snippet.members(
        MEMBERS + "void m(Sample other, List<String> list, String key) {" + call + ";}");
  }
}
