package dev.iterlint.cli.report;

import dev.iterlint.cli.project.Skipped;
import dev.iterlint.engine.Location;
import dev.iterlint.output.files.Locations;
import java.nio.file.Path;

/** Findings as commands of GitHub Actions, which shows them in a pull request's diff. */
final class GitHubFormat {
  private final Path root;

  /** Paths start at {@code root}, the top of the checkout. */
  GitHubFormat(Path root) {
    this.root = root;
  }

  String of(Reported reported) {
    Location place = reported.location();
    int line = place.lineAt(place.start());
    int endLine = place.lineAt(place.end());
    // GitHub takes columns only for a place on one line.
    String columns =
        line == endLine
            ? ",col=" + place.columnAt(place.start()) + ",endColumn=" + place.columnAt(place.end())
            : "";
    return command(
        place.file(),
        ",line=" + line + ",endLine=" + endLine + columns + ",title=" + reported.check(),
        "[" + reported.check() + "] " + reported.finding().text());
  }

  String of(Skipped skipped) {
    return command(skipped.file(), ",title=iterlint", "Not checked: " + skipped.reason());
  }

  private String command(Path file, String properties, String message) {
    return "::error file="
        + escape(Locations.relative(root, file)).replace(":", "%3A").replace(",", "%2C")
        + properties
        + "::"
        + escape(message)
        + "\n";
  }

  private static String escape(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
