package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jetbrains.annotations.Contract;
import org.jspecify.annotations.Nullable;

/** Library calls that only read their receiver, or move through it. */
public enum Access {
  /** Gives the same part of its receiver each time. */
  CONTENT,
  ENTRY_KEY,
  ENTRY_VALUE,
  /** Gives what its receiver holds under the key or index in its first argument. */
  ELEMENT,
  SIZE,
  HAS_KEY,
  /** Any other question that leaves the receiver as it is. */
  QUERY,
  HAS_NEXT,
  NEXT,
  PREVIOUS;

  public static final MethodTable<Access> TABLE =
      MethodTable.of(
          Access.class,
          """
          CONTENT
            Optional: get orElseThrow
            java.lang.ThreadLocal: get
          ENTRY_KEY
            Map.Entry: getKey
            guava.Multiset.Entry: getElement
            guava.Table.Cell: getRowKey getColumnKey
          ENTRY_VALUE
            Map.Entry: getValue
          ELEMENT
            List: get
            Vector: elementAt
            Map: get getOrDefault computeIfAbsent
          SIZE
            Collection Map: size
          HAS_KEY
            Map guava.Multimap: containsKey
            Collection guava.Table: contains
          QUERY
            Collection: isEmpty containsAll
            List: indexOf lastIndexOf
            Map: isEmpty containsValue
            ListIterator: hasPrevious nextIndex previousIndex
            guava.PeekingIterator: peek
            Spliterator: characteristics estimateSize getExactSizeIfKnown hasCharacteristics
            stream.BaseStream: isParallel
          HAS_NEXT
            Iterator: hasNext
            Enumeration: hasMoreElements
          NEXT
            Iterator: next
            PrimitiveIterator.OfInt: nextInt
            PrimitiveIterator.OfLong: nextLong
            PrimitiveIterator.OfDouble: nextDouble
            Enumeration: nextElement
          PREVIOUS
            ListIterator: previous
          """);

  public static @Nullable Access of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  /** Whether the call is of this kind. */
  @Contract("null -> false")
  public boolean matches(@Nullable Call call) {
    return TABLE.lookup(call) == this;
  }

  /** The written receiver of the call at a place, if that call is of this kind. */
  public @Nullable Place receiverAt(@Nullable Place place) {
    Call call = Call.at(place);
    return matches(call) ? call.receiver() : null;
  }
}
