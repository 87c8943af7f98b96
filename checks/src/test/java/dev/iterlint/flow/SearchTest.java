package dev.iterlint.flow;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample asks whether {@code b()} can run after {@code a()}. */
final class SearchTest {
  private static final String HELPERS =
      """
      enum Mode { X, Y }
      boolean done;
      void a() {} void b() {} boolean any() { return new Random().nextBoolean(); }
      void io() throws java.io.IOException {} void finish() { done = true; }
      void refuse() { a(); throw new IllegalStateException(); }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(); b();",
        "while (any()) { b(); a(); }",
        "do { b(); a(); } while (any());",
        "for (int x : new int[2]) { b(); a(); continue; }",
        "while (p) { b(); while (q) { a(); break; } }",
        "switch (n) { case 1: a(); case 2: b(); }",
        "try { a(); return; } finally { b(); }",
        "try { a(); io(); } catch (java.io.IOException e) { b(); }",
        "try { a(); throw new Error(); } catch (Error e) {} b();",
        "if (p) { a(); } p = any(); if (!p) { b(); }",
        "if (p || q) { a(); } if (!p) { b(); }",
        "int c = 0; while (any()) { b(); a(); if (++c == 2) { break; } }",
        "int v = switch (m) { case X -> { a(); yield 1; } case Y -> 2; }; b();",
        "for (int i = 0; i < 5; i++) { if (i == 4) { b(); } a(); }",
      })
  void follows(String code) {
    assertThat(reaches(code, search -> search)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b(); a();",
        "if (p) { a(); } else { b(); }",
        "while (any()) { b(); a(); break; }",
        "outer: while (p) { b(); while (q) { a(); break outer; } }",
        "switch (n) { case 1 -> a(); default -> b(); }",
        "while (p) { b(); try { a(); continue; } finally { return; } }",
        "a(); System.exit(1); b();",
        "a(); refuse(); b();",
      })
  void cannotFollowOnAnyPath(String code) {
    assertThat(reaches(code, Search::overAllPaths)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (p) { a(); } if (!p) { b(); }",
        "if (m == Mode.X) { a(); } if (m != Mode.X) { b(); }",
        "if (m == Mode.X) { a(); } if (m == Mode.Y) { b(); }",
        "switch (m) { case X -> a(); default -> {} } if (m == Mode.Y) { b(); }",
        "if (n > 3) { a(); } if (n <= 3) { b(); }",
        "if (s.isEmpty()) { a(); } if (!s.isEmpty()) { b(); }",
        "boolean x = m == Mode.X; if (x) { a(); } if (m != Mode.X) { b(); }",
        "boolean f = false; while (!f) { b(); if (any()) { a(); f = true; } }",
        "boolean f = false; while (any()) { b(); if (any()) { f |= true; a(); } if (f) { break; } }",
        "String hit = null; while (hit == null) { b(); if (any()) { hit = s.trim(); a(); } }",
        "int at = -1; while (at < 0) { b(); if (any()) { at = s.length(); a(); } }",
        "int c = 0; while (c == 0) { b(); if (any()) { a(); c++; } }",
        "while (!done) { b(); if (any()) { a(); finish(); } }",
        "try { a(); any(); return; } catch (RuntimeException e) { b(); }",
      })
  void followsOnlyOnPathsWithoutEvidence(String code) {
    assertThat(reaches(code, search -> search)).isFalse();
    assertThat(reaches(code, Search::overAllPaths)).isTrue();
  }

  @Test
  void barriersEndPaths() {
    assertThat(
            reaches(
                "a(); n = 0; b();", search -> search.stoppingAt(node -> node.written() != null)))
        .isFalse();
  }

  @Test
  void guardsAreTakenApart() {
    Snippet code = sample("if (p || n < 0) { return; } if (!q && s != null) { b(); }");
    assertThat(
            Guard.at(code.at("b()")).stream()
                .map(guard -> guard.test().tree() + "=" + guard.answer()))
        .containsExactly("s != null=true", "q=false", "n < 0=false", "p=false");
  }

  private static boolean reaches(String statements, UnaryOperator<Search> refine) {
    Snippet code = sample(statements);
    Flow flow = Flow.around(code.at("b()"));
    return refine
        .apply(flow.after(code.at("a()").tree()))
        .reaches(flow.nodes(code.at("b()").tree()));
  }

  private static Snippet sample(String statements) {
    return Snippet.members(
        HELPERS + "void m(boolean p, boolean q, int n, Mode m, String s) {" + statements + "}");
  }
}
