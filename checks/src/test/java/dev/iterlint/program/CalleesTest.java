package dev.iterlint.program;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import org.junit.jupiter.api.Test;

final class CalleesTest {
  private final Snippet code =
      Snippet.broken(
          """
          import java.util.*;
          class Sample {
            interface Shelf { List<String> getTitles(); String getNext(); }
            private int own() { return 1; }
            int open() { return 2; }
            private int refuse() { throw new UnsupportedOperationException(); }
            void use(Shelf shelf, List<String> names, javax.naming.CompositeName name) {
              own();
              open();
              refuse();
              names.clear();
              shelf.getTitles();
              shelf.getNext();
              name.getAll();
              missing();
            }
          }
          """);

  @Test
  void tellsWhereTheCodeOfACallIs() {
    assertThat(Callees.at(code.at("own()"))).isEqualTo(Callees.Kind.HERE);
    assertThat(Callees.at(code.at("names.clear()"))).isEqualTo(Callees.Kind.LIBRARY);
    assertThat(Callees.at(code.at("shelf.getTitles()"))).isEqualTo(Callees.Kind.ABSTRACT);
    assertThat(Callees.at(code.at("name.getAll()"))).isEqualTo(Callees.Kind.ELSEWHERE);
    assertThat(Callees.at(code.at("missing()"))).isEqualTo(Callees.Kind.UNRESOLVED);
  }

  @Test
  void aMethodThatCanBeOverriddenIsEvidenceButNoProof() {
    assertThat(Callees.body(code.call("open()"))).isNotNull();
    assertThat(Callees.exactBody(code.call("open()"))).isNull();
    assertThat(Callees.exactBody(code.call("own()"))).isNotNull();
  }

  @Test
  void aBodyThatOnlyThrowsStandsInForOtherCode() {
    assertThat(Callees.exactBody(code.call("refuse()"))).isNull();
    assertThat(Callees.neverReturns(code.call("refuse()"))).isTrue();
  }

  @Test
  void anUnseenGetterIsPresumedUnlessItsNameSaysThatItMovesOn() {
    assertThat(Callees.isPresumedGetter(code.call("shelf.getTitles()"))).isTrue();
    assertThat(Callees.isPresumedGetter(code.call("shelf.getNext()"))).isFalse();
  }
}
