package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/** Library calls that run their function arguments before they return. All others defer them. */
public enum Callback {
  /** Runs it for each element of the receiver or, if the call is static, the first argument. */
  EACH_ELEMENT,
  /** Runs it with each key and value of the receiver. */
  EACH_ENTRY,
  AT_MOST_ONCE;

  public static final MethodTable<Callback> TABLE =
      MethodTable.of(
          Callback.class,
          """
          EACH_ELEMENT
            java.lang.Iterable: forEach
            Collection: removeIf
            List: replaceAll
            Iterator PrimitiveIterator Spliterator: forEachRemaining
            guava.Iterables: removeIf all any
          EACH_ENTRY
            Map: forEach replaceAll
            guava.Multimap: forEach
            guava.Multiset: forEachEntry
          AT_MOST_ONCE
            Map: compute computeIfAbsent computeIfPresent merge
            Optional: filter flatMap map or
            optionals: ifPresent ifPresentOrElse orElseGet
          """);

  public static @Nullable Callback of(@Nullable Call call) {
    return TABLE.lookup(call);
  }
}
