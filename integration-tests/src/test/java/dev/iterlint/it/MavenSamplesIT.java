package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the Invoker plugin's builds of the samples in src/it left behind. They are set up as the
 * first release said, and must go on working unchanged.
 */
final class MavenSamplesIT {
  /** The output of each of the builds that src/it/invoker.properties lists. */
  static List<String> builds(String sample) throws IOException {
    String log = Files.readString(Tools.TESTS.resolve("target/it/" + sample + "/build.log"));
    return Splitter.on("Scanning for projects").splitToStream(log).skip(1).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "multi-module, Orders.java:12 Stock.java:12, OrdersFixture.java:12",
    "lombok, Customer.java:24, ''",
    "release-8, Legacy.java:12, ''"
  })
  void sampleWarnsFailsAndGetsFixedExceptWhereSuppressed(
      String sample, String inMain, String inTests) throws IOException {
    Splitter words = Splitter.on(' ').omitEmptyStrings();
    List<Outcome> builds =
        builds(sample).stream().map(log -> new Outcome(0, log).succeeded()).toList();

    assertThat(builds).hasSize(4);
    assertThat(builds.get(0).findings())
        .containsExactlyElementsIn(
            words.splitToStream(inMain + " " + inTests).map(place -> "warning " + place).toList());
    assertThat(builds.get(1).findings())
        .containsExactlyElementsIn(
            words.splitToStream(inMain).map(place -> "error " + place).toList());
    assertThat(builds.get(3).findings()).isEmpty();
    for (String file : Project.sourcesUnder(Tools.TESTS.resolve("target/it/" + sample))) {
      String fixed = Files.readString(Path.of(file));
      assertThat(fixed).contains("names.removeIf(");
      assertThat(fixed.contains("names.remove(name);"))
          .isEqualTo(fixed.contains("@SuppressWarnings"));
    }
  }

  @Test
  void docsNameTheVersionThatIsBuilt() throws IOException {
    assertThat(Docs.snippet("builds.md", "pom"))
        .contains("<version>" + Tools.VERSION + "</version>");
    assertThat(Docs.snippet("builds.md", "fetch-jars"))
        .contains("iterlint-checks:" + Tools.VERSION);
    assertThat(Docs.snippet("maven-and-gradle.md", "goals"))
        .contains(":" + Tools.VERSION + ":check");
  }
}
