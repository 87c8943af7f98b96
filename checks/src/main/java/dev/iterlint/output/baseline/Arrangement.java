package dev.iterlint.output.baseline;

import com.google.common.collect.Iterables;
import dev.iterlint.output.baseline.BaselineFormat.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where the lines of an updated baseline go, so that each comment stays with what it is about. */
final class Arrangement {
  private Arrangement() {}

  static List<Line> of(List<Line> old, Set<Entry> entries) {
    List<Line> lines = new ArrayList<>();
    Set<Entry> added = new HashSet<>(entries);
    if (old.stream().noneMatch(Line::hasComment)) {
      lines.add(new Line(null, BaselineFormat.HEADER));
      lines.addAll(sorted(added));
      return lines;
    }
    for (Line line : old) {
      Entry entry = line.entry();
      if (entry == null || added.remove(entry) || (entries.contains(entry) && line.hasComment())) {
        lines.add(line);
      } else if (Iterables.getLast(lines).isComment()) {
        // The comment may be about more than the dropped entry, but must not pass to the next.
        lines.add(Line.BLANK);
      }
    }
    for (Line line : sorted(added)) {
      lines.add(positionOf(line, lines), line);
    }
    while (Iterables.getLast(lines).equals(Line.BLANK)) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  private static List<Line> sorted(Set<Entry> entries) {
    return entries.stream().map(Line::of).sorted(Comparator.comparing(Line::text)).toList();
  }

  /** After the last smaller entry, or else above the first one and its comment. */
  private static int positionOf(Line added, List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (lines.get(i).entry() != null && lines.get(i).text().compareTo(added.text()) < 0) {
        return i + 1;
      }
    }
    int first = Iterables.indexOf(lines, line -> line.entry() != null);
    while (first > 0 && lines.get(first - 1).isComment()) {
      first--;
    }
    return first < 0 ? lines.size() : first;
  }
}
