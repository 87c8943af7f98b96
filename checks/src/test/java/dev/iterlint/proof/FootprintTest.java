package dev.iterlint.proof;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import org.junit.jupiter.api.Test;

final class FootprintTest {
  private final Snippet code =
      Snippet.members(
          """
          private final List<String> source = new ArrayList<>();
          private final List<String> other = new ArrayList<>();
          private int count;
          private void fill(List<String> target) { target.add("x"); }
          private int scratch() { List<String> own = new ArrayList<>(); fill(own); return own.size(); }
          private void forever() { forever(); }
          void hook() {}
          void use(String text) {
            fill(other);
            fill(source);
            scratch();
            forever();
            hook();
            count++;
            other.forEach(source::add);
            Integer.parseInt(text);
            source.size();
          }
          """);

  private Footprint footprint(String expression) {
    return Footprint.of(code.at(expression));
  }

  private boolean leavesSourceAlone(String expression) {
    return footprint(expression).leavesAlone(Ownership.of(code.at("source")), code.at(expression));
  }

  @Test
  void aHelperChangesWhatItIsGiven() {
    assertThat(leavesSourceAlone("fill(other)")).isTrue();
    assertThat(leavesSourceAlone("fill(source)")).isFalse();
  }

  @Test
  void functionsCountAsRun() {
    assertThat(leavesSourceAlone("other.forEach(source::add)")).isFalse();
  }

  @Test
  void overridableAndRecursiveCallsProveNothing() {
    assertThat(leavesSourceAlone("hook()")).isFalse();
    assertThat(leavesSourceAlone("forever()")).isFalse();
  }

  @Test
  void aHelpersOwnLocalsLeaveNoTrace() {
    assertThat(footprint("scratch()").isPure()).isTrue();
  }

  @Test
  void aFieldWriteIsHarmlessToACollectionButNotLocal() {
    assertThat(leavesSourceAlone("count++")).isTrue();
    assertThat(footprint("count++").staysLocal()).isFalse();
  }

  @Test
  void parsingIsPureButMayThrow() {
    assertThat(footprint("Integer.parseInt(text)").isPure()).isTrue();
    assertThat(footprint("Integer.parseInt(text)").mayThrow()).isTrue();
  }
}
