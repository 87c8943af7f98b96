package dev.iterlint.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** Compile time with all checks, against an idle Error Prone. */
final class Overhead {
  private static final int PAIRS = 9;

  private Overhead() {}

  static void measure(Toolchain iterlint) throws IOException, InterruptedException {
    for (Library library : Library.all()) {
      Library.Checkout code = library.checkout();
      double[] ratios = new double[PAIRS];
      for (int pair = 0; pair < PAIRS; pair++) {
        // Taking turns at going first cancels any drift of the machine.
        boolean oursFirst = pair % 2 == 0;
        double first = (oursFirst ? iterlint : iterlint.idle()).time(code.files(), code.options());
        double second = (oursFirst ? iterlint.idle() : iterlint).time(code.files(), code.options());
        ratios[pair] = oursFirst ? first / second : second / first;
      }
      Arrays.sort(ratios);
      System.out.printf(
          Locale.ROOT,
          "%s, %d lines: %.3f (%.3f to %.3f)%n",
          library.name(),
          code.lines(),
          ratios[PAIRS / 2],
          ratios[0],
          ratios[PAIRS - 1]);
    }
  }
}
