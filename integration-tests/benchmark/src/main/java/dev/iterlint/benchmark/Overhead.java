package dev.iterlint.benchmark;

import java.io.IOException;

/** Compile time with all checks, against an idle Error Prone. */
final class Overhead {
  private Overhead() {}

  static void measure(Toolchain iterlint) throws IOException, InterruptedException {
    for (Library library : Library.all()) {
      Library.Checkout code = library.checkout();
      String ratio =
          Ratios.of(
              () -> iterlint.analyse(code.files(), code.options()),
              () -> iterlint.idle().analyse(code.files(), code.options()));
      System.out.println(library.name() + ", " + code.lines() + " lines: " + ratio);
    }
  }
}
