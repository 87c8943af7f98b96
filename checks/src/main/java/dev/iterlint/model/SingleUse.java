package dev.iterlint.model;

import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** The kinds of object that can be used up. */
public enum SingleUse {
  /** An iterator, enumeration or spliterator. */
  CURSOR,
  STREAM;

  public static @Nullable SingleUse of(Place expression) {
    if (expression.isA(Classes.BASE_STREAM)) {
      return STREAM;
    }
    return expression.isA(Classes.ITERATOR, Classes.ENUMERATION, Classes.SPLITERATOR)
        ? CURSOR
        : null;
  }
}
