package dev.iterlint.fix;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.List;

/** Puts {@code text} in place of the characters from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {
  /** Two insertions at one place overlap too: their order would be a guess. */
  boolean overlaps(Edit other) {
    return (start < other.end && other.start < end) || (start == other.start && end == other.end);
  }

  /** The text after edits that do not overlap. Insertions at one place keep their order. */
  public static String apply(List<Edit> edits, String source) {
    StringBuilder result = new StringBuilder();
    int position = 0;
    for (Edit edit :
        ImmutableList.sortedCopyOf(
            Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end), edits)) {
      result.append(source, position, Math.max(position, edit.start)).append(edit.text);
      position = Math.max(position, edit.end);
    }
    return result.append(source, position, source.length()).toString();
  }
}
