package dev.iterlint.flow;

import com.sun.source.tree.Tree;

/**
 * The values that something may have. False and null are 0 and true is 1; objects are positive, and
 * each enum or string constant has a number of its own.
 */
public final class Range {
  public static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
  public static final Range FALSE = exactly(0);
  public static final Range TRUE = exactly(1);
  public static final Range NOT_NULL = new Range(1, Long.MAX_VALUE);

  /** Counting is exact up to here, so that a loop's values settle after a few iterations. */
  private static final long EXACT_COUNT = 2;

  final long low;
  final long high;

  Range(long low, long high) {
    this.low = low;
    this.high = high;
  }

  static Range exactly(long value) {
    return new Range(value, value);
  }

  static Range of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  boolean is(long value) {
    return low == value && high == value;
  }

  boolean isExact() {
    return low == high;
  }

  boolean isEmpty() {
    return low > high;
  }

  boolean covers(Range other) {
    return low <= other.low && other.high <= high;
  }

  Range hull(Range other) {
    return covers(other) ? this : new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  Range meet(Range other) {
    return other.covers(this)
        ? this
        : new Range(Math.max(low, other.low), Math.min(high, other.high));
  }

  Range plus(long step) {
    long newLow = low == Long.MIN_VALUE || low + step < -EXACT_COUNT ? Long.MIN_VALUE : low + step;
    long newHigh =
        high == Long.MAX_VALUE || high + step > EXACT_COUNT ? Long.MAX_VALUE : high + step;
    return new Range(Math.min(newLow, EXACT_COUNT + 1), Math.max(newHigh, -EXACT_COUNT - 1));
  }

  /** The values of this range for which a comparison with some value of {@code other} holds. */
  Range where(Tree.Kind comparison, Range other) {
    return switch (comparison) {
      case EQUAL_TO -> meet(other);
      case NOT_EQUAL_TO ->
          !other.isExact()
              ? this
              : new Range(
                  low == other.low ? next(low) : low, high == other.low ? previous(high) : high);
      case LESS_THAN -> meet(new Range(Long.MIN_VALUE, previous(other.high)));
      case LESS_THAN_EQUAL -> meet(new Range(Long.MIN_VALUE, other.high));
      case GREATER_THAN -> meet(new Range(next(other.low), Long.MAX_VALUE));
      case GREATER_THAN_EQUAL -> meet(new Range(other.low, Long.MAX_VALUE));
      default -> this;
    };
  }

  private static long next(long bound) {
    return bound == Long.MIN_VALUE || bound == Long.MAX_VALUE ? bound : bound + 1;
  }

  private static long previous(long bound) {
    return bound == Long.MIN_VALUE || bound == Long.MAX_VALUE ? bound : bound - 1;
  }
}
