package dev.iterlint.cli.report;

import dev.iterlint.engine.Location;
import dev.iterlint.fix.Edit;
import dev.iterlint.fix.Fix;

/** Findings for a person to read. */
final class TextFormat {
  private TextFormat() {}

  static String of(Reported reported, Terminal terminal, boolean hasColour) {
    Location place = reported.location();
    Excerpt excerpt = new Excerpt(reported.text(), hasColour);
    excerpt.addPlaces(reported.finding());
    for (Fix fix : reported.finding().fixes()) {
      excerpt.addFix(fix.describe(), Edit.apply(fix.standaloneEdits(), reported.text()));
    }
    // The line is the one that the plugin names.
    int shown =
        place.lineAt(place.caret()) == place.lineAt(place.start()) ? place.start() : place.caret();
    String position =
        Style.printable(terminal.show(place.file()))
            + ":"
            + place.lineAt(shown)
            + ":"
            + place.columnAt(shown)
            + ":";
    return Style.BOLD.apply(position, hasColour)
        + " "
        + Style.PROBLEM.apply("[" + reported.check() + "]", hasColour)
        + " "
        + Style.printable(reported.finding().message())
        + "\n"
        + excerpt
        + "\n";
  }
}
