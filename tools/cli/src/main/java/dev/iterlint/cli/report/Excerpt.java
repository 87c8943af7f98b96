package dev.iterlint.cli.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.google.common.base.Strings;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a finding and of its related places, with each place underlined. */
final class Excerpt {
  private static final int WIDEST = 160;
  private static final int MOST_LINES_BETWEEN = 2;
  private static final int MOST_LINES_OF_A_PLACE = 4;
  private static final Pattern WIDE =
      Pattern.compile(
          "[\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFF}]");
  private static final String TAB = "    ";

  /** The part of a place that is on one line, between two columns that count from 0. */
  private record Mark(int line, int start, int end, String label, boolean isPrimary) {}

  private final List<String> lines;
  private final int digits;
  private final boolean hasColour;
  private final StringBuilder out = new StringBuilder();

  Excerpt(String text, boolean hasColour) {
    this.lines = text.lines().toList();
    this.digits = String.valueOf(lines.size()).length();
    this.hasColour = hasColour;
  }

  void addPlaces(Diagnostic finding) {
    List<Mark> marks = new ArrayList<>();
    Location place = finding.location();
    int firstLine = place.lineAt(place.start());
    for (int line = firstLine; line <= place.lineAt(place.end()); line++) {
      if (line < firstLine + MOST_LINES_OF_A_PLACE || line == place.lineAt(place.caret())) {
        marks.add(markOn(line, place, "", true));
      }
    }
    for (Diagnostic.Related related : finding.related()) {
      Location other = related.location();
      // Around the finding itself, a second line under the same code would say nothing.
      if (other.start() != place.start()) {
        marks.add(markOn(other.lineAt(other.start()), other, related.label(), false));
      }
    }
    marks.sort(Comparator.comparingInt(Mark::line));
    add("", "|", "");
    int shown = marks.get(0).line() - 1;
    for (Mark mark : marks) {
      if (mark.line() - shown - 1 > MOST_LINES_BETWEEN) {
        add("", ":", "");
      } else {
        for (int between = shown + 1; between < mark.line(); between++) {
          add(String.valueOf(between), "|", visible(lines.get(between - 1), 0));
        }
      }
      addMark(mark, shown == mark.line());
      shown = mark.line();
    }
    add("", "|", "");
  }

  /** The fix's title, and the lines that it takes out and puts in. */
  void addFix(String title, String fixedText) {
    add("", "=", Style.BOLD.apply(Style.printable(title), hasColour));
    for (AbstractDelta<String> change :
        DiffUtils.diff(lines, fixedText.lines().toList()).getDeltas()) {
      addLines(change.getSource(), "-", Style.REMOVED);
      addLines(change.getTarget(), "+", Style.ADDED);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private Mark markOn(int line, Location place, String label, boolean isPrimary) {
    String text = lines.get(line - 1);
    return new Mark(
        line,
        line == place.lineAt(place.start())
            ? place.columnAt(place.start()) - 1
            : text.length() - text.stripLeading().length(),
        line == place.lineAt(place.end()) ? place.columnAt(place.end()) - 1 : text.length(),
        label,
        isPrimary);
  }

  private void addMark(Mark mark, boolean isLineShown) {
    String line = lines.get(mark.line() - 1);
    int start = mark.start();
    int cut = line.length() > WIDEST ? Math.max(0, start - WIDEST / 2) : 0;
    int end = Math.min(mark.end(), cut + WIDEST);
    if (!isLineShown || line.length() > WIDEST) {
      add(String.valueOf(mark.line()), "|", visible(line, cut));
    }
    String underline =
        (mark.isPrimary() ? "^" : "-")
            .repeat(Math.max(1, width(line.substring(start, end).stripTrailing())));
    add(
        "",
        "|",
        " ".repeat(width(line.substring(cut, start)))
            + (mark.isPrimary() ? Style.PROBLEM : Style.MARGIN)
                .apply((underline + " " + mark.label()).strip(), hasColour));
  }

  private void addLines(Chunk<String> chunk, String sign, Style style) {
    for (int i = 0; i < chunk.size(); i++) {
      add(
          String.valueOf(chunk.getPosition() + i + 1),
          sign,
          style.apply(visible(chunk.getLines().get(i), 0), hasColour));
    }
  }

  private void add(String number, String bar, String content) {
    out.append(Style.MARGIN.apply(Strings.padStart(number, digits, ' ') + " " + bar, hasColour))
        .append(content.isEmpty() ? "" : " ")
        .append(content)
        .append('\n');
  }

  private static String visible(String line, int from) {
    return Style.printable(line.substring(from, Math.min(line.length(), from + WIDEST)))
            .replace("\t", TAB)
        + (line.length() > from + WIDEST ? "..." : "");
  }

  /** The cells that a terminal takes for a text. */
  private static int width(String text) {
    return text.replace("\t", TAB).codePoints().map(Excerpt::cellsFor).sum();
  }

  private static int cellsFor(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return WIDE.matcher(Character.toString(character)).matches() ? 2 : 1;
  }
}
