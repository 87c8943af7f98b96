package dev.iterlint.generated;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.iterlint.generated.Floors.count;

import com.google.common.collect.Iterables;
import dev.iterlint.testing.Javac;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * Lets the JVM judge the bug fixes, by comparing each patched {@link Pair} with what its author
 * meant. {@code -Diterlint.showFailures=true} prints every failure instead of stopping at the
 * first.
 */
final class BugFixesTest {
  private static final String SEED = "1";
  private static final int PAIRS_PER_TRY = 104;

  // Leaving a program alone is always allowed, so without floors silence would pass.
  private static final int LEAST_PERCENT_REPORTED = 90;
  private static final int LEAST_PERCENT_PATCHED = 25;
  private static final int LEAST_PERCENT_PATCHED_WITH_ALL_FIXES = 70;

  // Guards the generator: a mistake that never shows tests little.
  private static final int LEAST_PERCENT_MISBEHAVING = 90;

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = SEED, shrinking = ShrinkingMode.OFF)
  void patchedProgramsDoWhatWasMeant(@ForAll("seeds") long seed) throws Exception {
    List<Pair> pairs = pairs(seed);
    List<List<List<String>>> meant = resultsOfReferences(pairs);
    try (Batch batch = new Batch(pairs.stream().map(Pair::mistaken).toList())) {
      List<String> originals = batch.sources();
      List<List<String>> findings = batch.analyse(bugChecks());
      for (int i = 0; i < pairs.size(); i++) {
        count("programs that are reported", !findings.get(i).isEmpty(), LEAST_PERCENT_REPORTED);
        count(
            "programs that misbehave",
            difference(Input.resultsOf(batch, i), meant.get(i)).isPresent(),
            LEAST_PERCENT_MISBEHAVING);
      }
      Map<Integer, String> faults = batch.patchEach(bugChecks());
      for (int i = 0; i < pairs.size(); i++) {
        boolean patched = !batch.source(i).equals(originals.get(i));
        count("programs that are patched", patched, LEAST_PERCENT_PATCHED);
        Optional<String> fault = Optional.ofNullable(faults.get(i));
        if (patched && fault.isEmpty()) {
          fault = difference(Input.resultsOf(batch, i), meant.get(i));
        }
        Statistics.label("programs")
            .collect(
                pairs.get(i).theme(),
                fault.isPresent() ? "fixed wrongly" : patched ? "repaired" : "left alone");
        if (fault.isPresent()) {
          fail(pairs.get(i), fault.get(), originals.get(i), batch.source(i));
        }
      }
    }
  }

  @Property(seed = SEED, shrinking = ShrinkingMode.OFF)
  void allFixesCompileAndPatchingSettles(@ForAll("seeds") long seed) throws Exception {
    List<Pair> pairs = pairs(seed);
    try (Batch batch = new Batch(pairs.stream().map(Pair::mistaken).toList())) {
      List<String> originals = batch.sources();
      Map<Integer, String> faults = batch.patchEach(bugChecks().with(Javac.ALL_FIXES));
      for (int i = 0; i < pairs.size(); i++) {
        count(
            "programs that are patched",
            !batch.source(i).equals(originals.get(i)),
            LEAST_PERCENT_PATCHED_WITH_ALL_FIXES);
        if (faults.containsKey(i)) {
          fail(pairs.get(i), faults.get(i), originals.get(i), batch.source(i));
        }
      }
    }
  }

  private static List<Pair> pairs(long firstSeed) {
    return LongStream.range(0, PAIRS_PER_TRY).mapToObj(i -> Pair.of(firstSeed + i)).toList();
  }

  /** No copy checks: their fixes change the text and rightly leave the mistake in it. */
  private static Javac bugChecks() {
    return new Javac(
        Stream.of("mutation", "reuse", "deref")
            .flatMap(family -> Javac.checksOf(family).stream())
            .toList());
  }

  /** By pair, then by reading, then by input. */
  private static List<List<List<String>>> resultsOfReferences(List<Pair> pairs) throws Exception {
    List<List<List<String>>> byPair = new ArrayList<>();
    try (Batch batch =
        new Batch(pairs.stream().flatMap(pair -> pair.references().stream()).toList())) {
      assertWithMessage("errors in references").that(batch.compile()).isEmpty();
      int program = 0;
      for (Pair pair : pairs) {
        List<List<String>> byReading = new ArrayList<>();
        for (String reference : pair.references()) {
          List<String> results = Input.resultsOf(batch, program++);
          assertWithMessage(
                  "for %s, the reference\n%s", Input.ALL.get(results.size() - 1), reference)
              .that(Iterables.getLast(results))
              .doesNotContain(Input.THREW);
          byReading.add(results);
        }
        byPair.add(byReading);
      }
    }
    return byPair;
  }

  private static Optional<String> difference(List<String> results, List<List<String>> readings) {
    for (int input = 0; input < results.size(); input++) {
      for (int reading = 0; reading < readings.size(); reading++) {
        String meant = readings.get(reading).get(input);
        if (!results.get(input).equals(meant)) {
          return Optional.of(
              "gives \"%s\" for %s, but reading %d of %d gives \"%s\""
                  .formatted(
                      results.get(input),
                      Input.ALL.get(input),
                      reading + 1,
                      readings.size(),
                      meant));
        }
      }
    }
    return Optional.empty();
  }

  private static void fail(Pair pair, String fault, String original, String fixed) {
    String message =
        "Bad fix in %s %s: the fixed program %s\n--- original\n%s--- fixed\n%s--- meant\n%s"
            .formatted(
                pair.theme(),
                pair.variation(),
                fault,
                original,
                fixed,
                String.join("--- or\n", pair.references()));
    if (!Boolean.getBoolean("iterlint.showFailures")) {
      throw new AssertionError(message);
    }
    System.out.println(message);
    // Fails the property at its end.
    Statistics.label("failures")
        .collect(pair.theme())
        .coverage(all -> all.check(pair.theme()).count(failures -> failures == 0));
  }
}
