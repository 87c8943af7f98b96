package dev.iterlint.effects;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.iterlint.testing.Snippet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class UseAnalysisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "while (it.hasNext()) out.add(it.next());|DRAINS ADVANCES",
        "while (it.hasNext()) it.next();|DISCARDS ADVANCES",
        "while (it.hasNext()) { if (it.next().isEmpty()) break; }|SEARCHES ADVANCES",
        "while (it.hasNext() && out.isEmpty()) out.add(it.next());|ADVANCES ADVANCES",
        "drain(it);|DRAINS",
        "lazy(it).forEach(out::add);|DRAINS",
        "lazy(it).limit(2).forEach(out::add);|ADVANCES",
        "lazy(it).anyMatch(String::isEmpty);|SEARCHES",
        "for (String s : (Iterable<String>) () -> it) out.add(s);|DRAINS",
        "it.remove();|WRITES",
        "out.add(String.valueOf(it));|''"
      })
  void tellsWhatAStatementDoesToAnIterator(String statement, String expected) {
    Snippet code =
        Snippet.members(
            """
        static void drain(Iterator<String> all) { all.forEachRemaining(System.out::println); }
        static java.util.stream.Stream<String> lazy(Iterator<String> all) {
          return java.util.stream.StreamSupport.stream(Spliterators.spliteratorUnknownSize(all, 0), false);
        }
        void probe(Iterator<String> it, List<String> out) { %s }
        """
                .formatted(statement));
    assertThat(
            CallSites.runBy(code.at(statement)).stream()
                .flatMap(site -> UseAnalysis.at(site).stream())
                .filter(use -> use.target().toString().equals("it"))
                .map(use -> use.kind().name())
                .collect(joining(" ")))
        .isEqualTo(expected);
  }
}
