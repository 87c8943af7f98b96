package dev.iterlint.traversal;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Snippet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TraversalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (String s : list) { here(); }                                      | FOR_EACH list [s]
          while (it.hasNext()) { String s = it.next(); here(); }                 | ITERATOR_LOOP it [s]
          for (int i = 0; i < list.size(); i++) { var s = list.get(i); here(); } | INDEX_LOOP list [s]
          int n = array.length, i = 0; while (n > i) { here(); i += 1; }         | INDEX_LOOP array []
          list.removeIf(s -> here());                                            | CALLBACK list [s]
          map.forEach((k, v) -> here());                                         | ENTRY_CALLBACK map [k, v]
          var st = list.stream().skip(1); st.filter(s -> here()).count();        | STAGE list [s]
          for (int i = 9; i > 0; i--) { here(); }                                | none
          Optional.of(1).ifPresent(n -> here());                                 | none
          """)
  void recognises(String statements, String expected) {
    Snippet code =
        Snippet.members(
            "boolean here() { return true; } void m(List<String> list, Iterator<String> it, Map<String, String> map, int[] array) {"
                + statements
                + "}");
    String found =
        Traversal.around(code.at("here()")).stream()
            .map(each -> each.kind() + " " + each.source().tree() + " " + each.variables())
            .findFirst()
            .orElse("none");
    assertThat(found).isEqualTo(expected);
  }
}
