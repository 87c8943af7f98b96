package dev.iterlint.proof;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class RepeatableTest {
  private static boolean absentIn(String expression) {
    Snippet code =
        Snippet.members(
            """
        int calls;
        record Tag(String name) {}
        int twice(int n) { int sum = n; sum += n; return sum; }
        int counted() { return ++calls; }
        int endless() { return endless(); }
        Object probe(List<String> names, Tag tag, Iterator<String> cursor, Runnable task,
            java.util.stream.Stream<String> stream, Map<String, String> map) {
          return %s;
        }
        """
                .formatted(expression));
    return Footprint.isRepeatable(code.at(expression));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "names.get(0).trim()",
        "tag.name()",
        "twice(2)",
        "cursor.hasNext()",
        "names.stream().map(String::trim).filter(s -> !s.isEmpty()).iterator()",
        "new ArrayList<>(map.keySet())"
      })
  void readsHaveNone(String expression) {
    assertThat(absentIn(expression)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calls++",
        "counted() + 1",
        "endless() + 1",
        "cursor.next()",
        "names.remove(0)",
        "stream.count()",
        "Math.random()",
        "map.computeIfAbsent(\"a\", k -> k)",
        "names.stream().peek(s -> task.run())",
        "names.stream().peek(System.out::println)"
      })
  void writesAndUnseenCallsHaveSome(String expression) {
    assertThat(absentIn(expression)).isFalse();
  }

  @Test
  void aCallThatDoesNotResolveMayDoAnything() {
    Snippet broken =
        Snippet.broken("class Sample { Object use() { return getMissing().stream(); } }");
    assertThat(Footprint.isRepeatable(broken.at("getMissing().stream()"))).isFalse();
  }

  @Test
  void anUnseenGetterOnlySeemsRepeatable() {
    Snippet code =
        Snippet.members(
            "interface Inbox { List<String> getNew(); } Object use(Inbox inbox) { return inbox.getNew(); }");
    assertThat(Footprint.seemsRepeatable(code.at("inbox.getNew()"))).isTrue();
    assertThat(Footprint.isRepeatable(code.at("inbox.getNew()"))).isFalse();
  }
}
