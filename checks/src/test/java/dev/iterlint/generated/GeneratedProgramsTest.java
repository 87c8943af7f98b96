package dev.iterlint.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.iterlint.generated.Floors.count;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Compares the checks with what random programs do on the JVM. Each try is one {@link Batch}. */
final class GeneratedProgramsTest {
  private static final String SEED = "1";

  // Without floors, checks that report nothing would pass every property.
  private static final int LEAST_PERCENT_FOUND = 85;
  private static final int LEAST_PERCENT_REPORTED = 25;
  private static final int LEAST_PERCENT_PATCHED = 20;
  private static final int LEAST_PERCENT_WITH_COPY_FIX = 8;

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = SEED, shrinking = ShrinkingMode.OFF)
  void onlyProgramsThatMisbehaveHaveBugFindings(@ForAll("seeds") long seed) throws Exception {
    try (Batch batch = new Batch(seed, Style.PLAIN)) {
      List<List<String>> findings = batch.analyse("");
      for (int i = 0; i < Batch.SIZE; i++) {
        boolean reported =
            findings.get(i).stream().anyMatch(check -> !check.endsWith("BeforeTraversal"));
        boolean misbehaves =
            batch.results(i, false).stream().anyMatch(result -> result.startsWith("threw"));
        assertWithMessage(
                "%s in a program that never misbehaves:\n%s", findings.get(i), batch.source(i))
            .that(reported && !misbehaves)
            .isFalse();
        Statistics.label("programs")
            .collect(
                ProgramWriter.themeOf(seed + i),
                !misbehaves ? "correct" : reported ? "found" : "missed");
        if (misbehaves) {
          count("misbehaving programs that are found", reported, LEAST_PERCENT_FOUND);
        }
        if (misbehaves && !reported && Boolean.getBoolean("iterlint.showMisses")) {
          System.out.println("Missed:\n" + batch.source(i));
        }
      }
    }
  }

  @Property(seed = SEED, shrinking = ShrinkingMode.OFF)
  void copyFixesKeepTheOutput(@ForAll("seeds") long seed) throws Exception {
    try (Batch original = new Batch(seed, Style.PLAIN);
        Batch fixed = new Batch(seed, Style.PLAIN)) {
      original.analyse("copy");
      assertThat(fixed.patchUntilSettled("copy")).isTrue();
      for (int i = 0; i < Batch.SIZE; i++) {
        boolean changed = !fixed.source(i).equals(original.source(i));
        count("programs that lose a copy", changed, LEAST_PERCENT_WITH_COPY_FIX);
        for (boolean aliased : changed ? List.of(false, true) : List.<Boolean>of()) {
          assertWithMessage("same output from\n%s\nand\n%s", original.source(i), fixed.source(i))
              .that(fixed.results(i, aliased).equals(original.results(i, aliased)))
              .isTrue();
        }
      }
    }
  }

  @Property(seed = SEED, shrinking = ShrinkingMode.OFF)
  void fixesCompileAndPatchingSettles(@ForAll("seeds") long seed, @ForAll Style style)
      throws Exception {
    try (Batch batch = new Batch(seed, style)) {
      assertThat(batch.patchUntilSettled("")).isTrue();
      for (int i = 0; i < Batch.SIZE; i++) {
        count(
            "programs that are patched",
            !batch.source(i).equals(ProgramWriter.write("P" + i, seed + i, style)),
            LEAST_PERCENT_PATCHED);
      }
    }
  }

  @Property(seed = SEED, shrinking = ShrinkingMode.OFF)
  void harmlessRewritesKeepTheVerdict(@ForAll("seeds") long seed) throws Exception {
    try (Batch plain = new Batch(seed, Style.PLAIN)) {
      List<List<String>> expected = plain.analyse("");
      expected.forEach(
          findings ->
              count("programs with a finding", !findings.isEmpty(), LEAST_PERCENT_REPORTED));
      for (Style style : EnumSet.complementOf(EnumSet.of(Style.PLAIN))) {
        try (Batch rewritten = new Batch(seed, style)) {
          List<List<String>> found = rewritten.analyse("");
          for (int i = 0; i < Batch.SIZE; i++) {
            assertWithMessage("findings with %s in\n%s", style, rewritten.source(i))
                .that(found.get(i))
                .isEqualTo(expected.get(i));
          }
        }
      }
    }
  }
}
