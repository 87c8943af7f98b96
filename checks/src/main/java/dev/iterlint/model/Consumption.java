package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/**
 * What a library call does to the iterators, enumerations and spliterators among its receiver and
 * arguments. Single steps are in {@link Access}.
 */
public enum Consumption {
  /** Reads to the end. */
  DRAINS,
  /** Reads up to a match, or else to the end. */
  SEARCHES,
  /** Reads some elements. */
  ADVANCES,
  /** Reads nothing yet; draining the result drains the operands. */
  WRAPS,
  /** Reads nothing yet; the result may end before the operands do. */
  WRAPS_PART,
  /** Changes the collection under the iterator. */
  WRITES,
  /** Moves back, or asks whether it can. */
  REWINDS;

  public static final MethodTable<Consumption> TABLE =
      MethodTable.of(
          Consumption.class,
          """
          DRAINS
            Iterator PrimitiveIterator Spliterator Spliterator.OfPrimitive: forEachRemaining
            Collections: list
            guava.Iterators: addAll frequency getLast getOnlyElement size toArray toString
            guava.Iterators: removeAll removeIf retainAll
            guava.Lists: newArrayList(Iterator)
            guava.Sets: newHashSet(Iterator)
            guava.Maps: toMap(Iterator) uniqueIndex(Iterator)
            guava.Multimaps: index(Iterator)
            guava.ImmutableList guava.ImmutableSet guava.ImmutableMultiset: copyOf(Iterator)
            guava.ImmutableSortedSet: copyOf
            guava.ImmutableCollection.Builder: addAll(Iterator)
            guava.Ordering: min(Iterator) max(Iterator) leastOf(Iterator) greatestOf(Iterator)
            com.google.common.base.Joiner: join(Iterator) appendTo/2
          SEARCHES
            guava.Iterators: all any contains find indexOf tryFind
          ADVANCES
            guava.Iterators: advance elementsEqual get getNext
            Spliterator: tryAdvance trySplit
            Spliterator.OfPrimitive: tryAdvance
          WRAPS
            Enumeration: asIterator
            Spliterators: iterator spliterator spliteratorUnknownSize
            stream.StreamSupport: stream intStream longStream doubleStream
            guava.Streams: stream(Iterator)
            guava.Iterators: asEnumeration concat filter forEnumeration
            guava.Iterators: paddedPartition partition peekingIterator transform
            guava.Iterators: unmodifiableIterator
          WRAPS_PART
            guava.Iterators: limit
          WRITES
            Iterator: remove
            ListIterator: add set
          REWINDS
            ListIterator: hasPrevious previous previousIndex
          """);

  public static @Nullable Consumption of(@Nullable Call call) {
    return TABLE.lookup(call);
  }
}
