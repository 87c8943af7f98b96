package dev.iterlint.cli.compiler;

import dev.iterlint.cli.project.Skipped;
import dev.iterlint.cli.project.Source;
import dev.iterlint.engine.Diagnostic;
import java.io.IOException;

/** What the caller of an {@link Analysis} decides, and hears of. */
public interface Request {
  /** The text to check. */
  String textOf(Source source) throws IOException;

  /** Whether the finding's first fix should join the {@code earlier} ones of its file. */
  boolean wantsFixed(Source source, Diagnostic finding, int earlier);

  /** Whether javac's errors in a file are needed even if nothing is left to fix there. */
  boolean comparesErrors(Source source);

  void checked(CheckedFile file);

  void skipped(Skipped file);
}
