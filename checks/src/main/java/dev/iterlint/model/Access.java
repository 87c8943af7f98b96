package dev.iterlint.model;

import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ENTRY;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.GUAVA;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Classes.MULTIMAP;
import static dev.iterlint.model.Classes.MULTISET;
import static dev.iterlint.model.Classes.OPTIONAL;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.VECTOR;

import dev.iterlint.syntax.Call;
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
      MethodTable.<Access>builder()
          .add(CONTENT, OPTIONAL, "get orElseThrow")
          .add(CONTENT, "java.lang.ThreadLocal", "get")
          .add(ENTRY_KEY, ENTRY, "getKey")
          .add(ENTRY_KEY, MULTISET + ".Entry", "getElement")
          .add(ENTRY_KEY, Classes.TABLE + ".Cell", "getRowKey getColumnKey")
          .add(ENTRY_VALUE, ENTRY, "getValue")
          .add(ELEMENT, LIST, "get")
          .add(ELEMENT, VECTOR, "elementAt")
          .add(ELEMENT, MAP, "get getOrDefault computeIfAbsent")
          .add(SIZE, COLLECTION, "size")
          .add(SIZE, MAP, "size")
          .add(HAS_KEY, MAP, "containsKey")
          .add(HAS_KEY, MULTIMAP, "containsKey")
          .add(HAS_KEY, COLLECTION, "contains")
          .add(HAS_KEY, Classes.TABLE, "contains")
          .add(QUERY, COLLECTION, "isEmpty containsAll")
          .add(QUERY, LIST, "indexOf lastIndexOf")
          .add(QUERY, MAP, "isEmpty containsValue")
          .add(QUERY, LIST_ITERATOR, "hasPrevious nextIndex previousIndex")
          .add(QUERY, GUAVA + "PeekingIterator", "peek")
          .add(
              QUERY,
              SPLITERATOR,
              "characteristics estimateSize getExactSizeIfKnown hasCharacteristics")
          .add(QUERY, BASE_STREAM, "isParallel")
          .add(HAS_NEXT, ITERATOR, "hasNext")
          .add(HAS_NEXT, ENUMERATION, "hasMoreElements")
          .add(NEXT, ITERATOR, "next")
          .add(NEXT, "java.util.PrimitiveIterator.OfInt", "nextInt")
          .add(NEXT, "java.util.PrimitiveIterator.OfLong", "nextLong")
          .add(NEXT, "java.util.PrimitiveIterator.OfDouble", "nextDouble")
          .add(NEXT, ENUMERATION, "nextElement")
          .add(PREVIOUS, LIST_ITERATOR, "previous")
          .build();

  public static @Nullable Access of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  /** Whether the call is of this kind. */
  public boolean describes(@Nullable Call call) {
    return TABLE.lookup(call) == this;
  }
}
