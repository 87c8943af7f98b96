package dev.iterlint.model;

import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.DEQUE;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Classes.MULTIMAP;
import static dev.iterlint.model.Classes.MULTISET;
import static dev.iterlint.model.Classes.VECTOR;

import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import org.jspecify.annotations.Nullable;

/** Library calls that take any {@code Object} and compare it, by {@code equals}, with another. */
public enum Lookup {
  /** Compares with its receiver or, if it is static, its first argument. */
  EQUALS,
  /** Compares with the elements of its receiver or, if it is static, its first argument. */
  ELEMENT,
  KEY,
  VALUE;

  public static final MethodTable<Lookup> TABLE =
      MethodTable.<Lookup>builder()
          .add(EQUALS, "java.lang.Object", "equals")
          .add(EQUALS, "java.util.Objects", "equals")
          .add(EQUALS, "com.google.common.base.Objects", "equal")
          .add(ELEMENT, COLLECTION, "contains remove")
          .add(ELEMENT, LIST, "indexOf lastIndexOf")
          .add(ELEMENT, DEQUE, "removeFirstOccurrence removeLastOccurrence")
          .add(ELEMENT, VECTOR, "removeElement")
          .add(ELEMENT, "java.util.Stack", "search")
          .add(ELEMENT, COLLECTIONS, "frequency")
          .add(ELEMENT, ITERABLES, "contains frequency")
          .add(ELEMENT, MULTISET, "count")
          .add(KEY, MAP, "containsKey get getOrDefault remove")
          .add(KEY, MULTIMAP, "containsKey removeAll")
          .add(VALUE, MAP, "containsValue")
          .add(VALUE, MULTIMAP, "containsValue")
          .build();

  public static @Nullable Lookup of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  /** The type of what the call compares with, given its subject's; null if that is raw. */
  public @Nullable Type comparedType(Type subject, SourceUnit unit) {
    if (this == EQUALS) {
      return subject;
    }
    Supertypes supertypes = Supertypes.of(unit);
    return this == ELEMENT
        ? supertypes.argument(subject, ITERABLE, 0)
        : supertypes.argument(
            subject, supertypes.is(subject, MAP) ? MAP : MULTIMAP, this == KEY ? 0 : 1);
  }
}
