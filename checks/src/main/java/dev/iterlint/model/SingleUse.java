package dev.iterlint.model;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Supertypes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of object that can be used up. */
public enum SingleUse {
  /** An iterator, enumeration or spliterator. */
  CURSOR,
  STREAM,
  /**
   * A supplier, or an {@code Iterable} that is no collection: it may hand out one of the others.
   */
  SOURCE;

  /** {@link #CURSOR} or {@link #STREAM}, if the expression is one. */
  public static @Nullable SingleUse of(Place expression) {
    // A cast to a missing class leaves a cursor a cursor.
    Type type = (expression.type().hasTag(TypeTag.ERROR) ? expression.bare() : expression).type();
    SingleUse kind = among(Supertypes.of(expression.unit()).all(type).keySet());
    return kind == SOURCE ? null : kind;
  }

  /** The kind of a class with these supertypes. */
  public static @Nullable SingleUse among(Set<String> types) {
    if (types.contains(Classes.BASE_STREAM)) {
      return STREAM;
    }
    if (types.contains(Classes.ITERATOR)
        || types.contains(Classes.ENUMERATION)
        || types.contains(Classes.SPLITERATOR)) {
      return CURSOR;
    }
    boolean gives = types.contains(Classes.ITERABLE) || types.contains(Classes.SUPPLIER);
    return gives && !types.contains(Classes.COLLECTION) ? SOURCE : null;
  }
}
