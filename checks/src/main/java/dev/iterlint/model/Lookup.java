package dev.iterlint.model;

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
      MethodTable.of(
          Lookup.class,
          """
          EQUALS
            java.lang.Object Objects: equals
            com.google.common.base.Objects: equal
          ELEMENT
            Collection: contains remove
            List: indexOf lastIndexOf
            Deque: removeFirstOccurrence removeLastOccurrence
            Vector: removeElement
            Stack: search
            Collections: frequency
            guava.Iterables: contains frequency
            guava.Multiset: count
          KEY
            Map: containsKey get getOrDefault remove
            guava.Multimap: containsKey removeAll
          VALUE
            Map guava.Multimap: containsValue
          """);

  public static @Nullable Lookup of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  /** The type of what the call compares with, given its subject's; null if that is raw. */
  public @Nullable Type comparedType(Type subject, SourceUnit unit) {
    if (this == EQUALS) {
      return subject;
    }
    return this == ELEMENT
        ? unit.typeArgument(subject, Classes.ITERABLE, 0)
        : unit.typeArgument(
            subject,
            unit.isA(subject, Classes.MAP) ? Classes.MAP : Classes.MULTIMAP,
            this == KEY ? 0 : 1);
  }
}
