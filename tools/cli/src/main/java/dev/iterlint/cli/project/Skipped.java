package dev.iterlint.cli.project;

import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.Path;

/** A file or directory that should have been checked, and why it was not. */
public record Skipped(Path file, String reason) {
  public static Skipped unreadable(Path file, IOException failure) {
    return new Skipped(file, Locations.reason(failure));
  }
}
