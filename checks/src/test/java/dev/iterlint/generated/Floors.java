package dev.iterlint.generated;

import net.jqwik.api.statistics.Statistics;

/** Keeps a property from passing because nothing happened. */
final class Floors {
  private Floors() {}

  /** Counts a program, and fails the property at its end if too few have the quality. */
  static void count(String quality, boolean hasIt, int leastPercent) {
    Statistics.label(quality)
        .collect(hasIt)
        .coverage(all -> all.check(true).percentage(share -> share >= leastPercent));
  }
}
