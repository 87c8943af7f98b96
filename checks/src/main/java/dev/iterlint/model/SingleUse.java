package dev.iterlint.model;

import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.SPLITERATOR;

import com.sun.source.util.TreePath;
import dev.iterlint.syntax.SourceUnit;
import org.jspecify.annotations.Nullable;

/** The kinds of object that can be used up. */
public enum SingleUse {
  /** An iterator, enumeration or spliterator. */
  CURSOR,
  STREAM;

  public static @Nullable SingleUse of(TreePath expression, SourceUnit unit) {
    Supertypes supertypes = Supertypes.of(unit);
    if (supertypes.is(expression, BASE_STREAM)) {
      return STREAM;
    }
    return supertypes.is(expression, ITERATOR, ENUMERATION, SPLITERATOR) ? CURSOR : null;
  }
}
