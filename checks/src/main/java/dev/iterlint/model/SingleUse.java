package dev.iterlint.model;

import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Supertypes.isA;

import com.sun.source.util.TreePath;
import org.jspecify.annotations.Nullable;

/** The kinds of object that can be used up. */
public enum SingleUse {
  /** An iterator, enumeration or spliterator. */
  CURSOR,
  STREAM;

  public static @Nullable SingleUse of(TreePath expression) {

    if (isA(expression, BASE_STREAM)) {
      return STREAM;
    }
    return isA(expression, ITERATOR, ENUMERATION, SPLITERATOR) ? CURSOR : null;
  }
}
