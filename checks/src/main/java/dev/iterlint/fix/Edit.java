package dev.iterlint.fix;

/** Puts {@code text} in place of the characters from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {
  /** Two insertions at one place overlap too: their order would be a guess. */
  boolean overlaps(Edit other) {
    return (start < other.end && other.start < end) || (start == other.start && end == other.end);
  }
}
