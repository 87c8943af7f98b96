package dev.iterlint.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** How long one job takes, divided by how long another does. */
final class Ratios {
  private static final int PAIRS = 9;

  /** A job to time. */
  interface Run {
    void run() throws IOException, InterruptedException;
  }

  private Ratios() {}

  /** The median and the range. */
  static String of(Run ours, Run other) throws IOException, InterruptedException {
    double[] ratios = new double[PAIRS];
    for (int pair = 0; pair < PAIRS; pair++) {
      // Taking turns at going first cancels any drift of the machine.
      boolean oursFirst = pair % 2 == 0;
      double first = seconds(oursFirst ? ours : other);
      double second = seconds(oursFirst ? other : ours);
      ratios[pair] = oursFirst ? first / second : second / first;
    }
    Arrays.sort(ratios);
    return String.format(
        Locale.ROOT, "%.3f (%.3f to %.3f)", ratios[PAIRS / 2], ratios[0], ratios[PAIRS - 1]);
  }

  static double seconds(Run job) throws IOException, InterruptedException {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
