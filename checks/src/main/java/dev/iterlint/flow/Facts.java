package dev.iterlint.flow;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is known along some paths: a range for each of a few subjects. A subject is a variable, a
 * repeated test, or the tree of a call whose result is known. Subjects compare by identity.
 */
public final class Facts {
  public static final Facts NONE = new Facts(new Object[0], new Range[0]);

  /** Keeps each step cheap however many flags a method has; the oldest facts make room. */
  private static final int MOST_SUBJECTS = 16;

  private final Object[] subjects;
  private final Range[] ranges;

  private Facts(Object[] subjects, Range[] ranges) {
    this.subjects = subjects;
    this.ranges = ranges;
  }

  public Range get(Object subject) {
    int index = indexOf(subject);
    return index < 0 ? Range.ANY : ranges[index];
  }

  /** Facts on neighbouring paths mostly have a subject at the same position. */
  private Range get(Object subject, int likelyIndex) {
    return likelyIndex < subjects.length && subjects[likelyIndex] == subject
        ? ranges[likelyIndex]
        : get(subject);
  }

  /** These facts with one replaced, as the newest. */
  public Facts with(Object subject, Range range) {
    Facts rest = indexOf(subject) < 0 ? this : without(each -> each == subject);
    if (range.covers(Range.ANY)) {
      return rest;
    }
    int first = rest.subjects.length < MOST_SUBJECTS ? 0 : 1;
    Facts grown =
        new Facts(
            Arrays.copyOfRange(rest.subjects, first, rest.subjects.length + 1),
            Arrays.copyOfRange(rest.ranges, first, rest.ranges.length + 1));
    grown.subjects[grown.subjects.length - 1] = subject;
    grown.ranges[grown.ranges.length - 1] = range;
    return grown;
  }

  /** The facts about variables that outlive a call: fields, and the locals a lambda can see. */
  public Facts about(Predicate<VarSymbol> kept) {
    return without(subject -> !(subject instanceof VarSymbol variable && kept.test(variable)));
  }

  /** These facts, overruled by the given ones. */
  public Facts updatedBy(Facts newer) {
    Facts merged = this;
    for (int i = 0; i < newer.subjects.length; i++) {
      merged = merged.with(newer.subjects[i], newer.ranges[i]);
    }
    return merged;
  }

  /** Adds what a test showed, if there is room: it must not push out what was assigned. */
  @Nullable Facts learning(Object subject, Range range) {
    if (range.isEmpty()) {
      return null;
    }
    int index = indexOf(subject);
    boolean nothingToAdd =
        index < 0 ? subjects.length >= MOST_SUBJECTS : range.covers(ranges[index]);
    return nothingToAdd ? this : with(subject, range);
  }

  Facts without(Predicate<Object> dropped) {
    return keeping(index -> dropped.test(subjects[index]) ? Range.ANY : ranges[index]);
  }

  /** What holds on the paths of both. */
  Facts join(Facts other) {
    return covers(other)
        ? this
        : keeping(index -> ranges[index].hull(other.get(subjects[index], index)));
  }

  /** Whether every path that the other describes is one of these. */
  boolean covers(Facts other) {
    for (int i = this == other ? -1 : subjects.length - 1; i >= 0; i--) {
      if (!ranges[i].covers(other.get(subjects[i], i))) {
        return false;
      }
    }
    return true;
  }

  private Facts keeping(IntFunction<Range> newRange) {
    Object[] keptSubjects = new Object[subjects.length];
    Range[] keptRanges = new Range[subjects.length];
    int count = 0;
    for (int i = 0; i < subjects.length; i++) {
      Range range = newRange.apply(i);
      if (!range.covers(Range.ANY)) {
        keptSubjects[count] = subjects[i];
        keptRanges[count++] = range;
      }
    }
    return new Facts(Arrays.copyOf(keptSubjects, count), Arrays.copyOf(keptRanges, count));
  }

  private int indexOf(Object subject) {
    for (int i = subjects.length - 1; i >= 0; i--) {
      if (subjects[i] == subject) {
        return i;
      }
    }
    return -1;
  }
}
