package dev.iterlint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Rewrites the pinned findings in published libraries, and checks that their fixes compile. */
final class RealCode {
  private static final Path PINNED = Path.of("real-code-findings.txt");

  private RealCode() {}

  static void measure(Toolchain iterlint) throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    for (Library library : Library.all()) {
      Library.Checkout code = library.checkout();
      List<Toolchain.Finding> findings = iterlint.analyse(code.files(), code.options());
      for (Toolchain.Finding finding : findings) {
        String file = code.root().relativize(finding.file()).toString().replace('\\', '/');
        lines.add(
            library.name()
                + " "
                + file
                + ":"
                + finding.line()
                + " ["
                + finding.check()
                + "] "
                + finding.message());
      }
      System.out.printf(
          "%s: %d findings in %d lines", library.name(), findings.size(), code.lines());
      if (!findings.isEmpty()) {
        iterlint.patch(code.files(), code.options());
        System.out.printf(
            "; compiles after the fixes, with %d left",
            iterlint.analyse(code.files(), code.options()).size());
      }
      System.out.println();
    }
    Collections.sort(lines);
    boolean same = Files.exists(PINNED) && Files.readAllLines(PINNED).equals(lines);
    Files.writeString(PINNED, String.join("\n", lines) + "\n");
    if (!same) {
      throw new IllegalStateException(
          "The findings changed: read the diff of " + PINNED + ", and commit it if it is right");
    }
  }
}
