package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** Calls whose result is backed by their receiver or, if they are static, their first argument. */
public enum View {
  /** The very same object. */
  SAME,
  /** The same elements in the same order, writable if the original is. */
  WRAPPER,
  READ_ONLY,
  KEYS,
  VALUES,
  ENTRIES,
  SUB_LIST,
  /** Part of a sorted collection. */
  RANGE,
  REVERSED,
  /** Some of the elements, chosen as they are read. */
  FILTERED,
  /** Other elements, computed as they are read. */
  TRANSFORMED,
  /** The elements of the first argument and then of the others. */
  JOINED,
  /** The values under one key of a multimap, or one row of a table. */
  BUCKET,
  COLUMN,
  /** A multimap or table as a map whose values are live buckets. */
  BUCKETS,
  /** A list over an array. */
  OF_ARRAY,
  /** An iterator, which has a position and so an identity of its own. */
  CURSOR;

  public static final MethodTable<View> TABLE =
      MethodTable.of(
          View.class,
          """
          SAME
            Objects: requireNonNull
            com.google.common.base.Preconditions: checkNotNull
          WRAPPER
            Collections: synchronizedCollection synchronizedList synchronizedMap synchronizedSet
            Collections: synchronizedSortedMap synchronizedSortedSet
            Collections: synchronizedNavigableMap synchronizedNavigableSet
            Collections: checkedCollection checkedList checkedMap checkedSet checkedQueue
            Collections: checkedSortedMap checkedSortedSet checkedNavigableMap checkedNavigableSet
            Collections: asLifoQueue
            guava.Multimaps: synchronizedMultimap synchronizedListMultimap synchronizedSetMultimap
            guava.Multimaps: synchronizedSortedSetMultimap
            guava.Maps: synchronizedBiMap synchronizedNavigableMap
            guava.Queues: synchronizedDeque synchronizedQueue
            guava.Sets: synchronizedNavigableSet
            guava.Tables: synchronizedTable
            guava.FluentIterable: from(Iterable)
          READ_ONLY
            Collections: unmodifiableCollection unmodifiableList unmodifiableMap unmodifiableSet
            Collections: unmodifiableSortedMap unmodifiableSortedSet
            Collections: unmodifiableSequencedCollection unmodifiableSequencedSet
            Collections: unmodifiableSequencedMap
            guava.Maps: unmodifiableBiMap unmodifiableNavigableMap
            guava.Sets: unmodifiableNavigableSet
            guava.Multisets: unmodifiableMultiset
            guava.Tables: unmodifiableTable
            guava.RangeSet: asRanges asDescendingSetOfRanges
            guava.RangeMap: asMapOfRanges asDescendingMapOfRanges
            graph.Graph graph.ValueGraph: nodes
            Collections: unmodifiableNavigableMap unmodifiableNavigableSet
            guava.Iterables: unmodifiableIterable
            guava.Multimaps: unmodifiableMultimap unmodifiableListMultimap unmodifiableSetMultimap
          KEYS
            Map guava.Multimap: keySet
            NavigableMap: navigableKeySet descendingKeySet
            SequencedMap: sequencedKeySet
            Collections: newSetFromMap
            guava.Multiset: elementSet
            guava.Table: rowKeySet columnKeySet
          VALUES
            Map guava.Multimap guava.Table: values
            SequencedMap: sequencedValues
          ENTRIES
            Map guava.Multiset: entrySet
            SequencedMap: sequencedEntrySet
            guava.Multimap: entries
            guava.Table: cellSet
          SUB_LIST
            List: subList
          RANGE
            SortedMap NavigableMap: headMap tailMap subMap
            SortedSet NavigableSet: headSet tailSet subSet
          REVERSED
            NavigableMap: descendingMap
            NavigableSet: descendingSet
            SequencedCollection SequencedMap: reversed
            guava.Lists: reverse
          FILTERED
            guava.Collections2: filter
            guava.Iterables guava.FluentIterable: filter limit skip
            guava.Sets: filter difference intersection
            guava.Maps guava.Multimaps: filterKeys filterValues filterEntries
          TRANSFORMED
            guava.Collections2 guava.Iterables guava.FluentIterable: transform
            guava.Lists: transform partition
            guava.Maps: transformValues transformEntries
            guava.Multimap: keys
            guava.BiMap: inverse
          JOINED
            guava.Sets: union symmetricDifference
            guava.Iterables: concat/2 concat/3 concat/4
          BUCKET
            guava.Multimap: get
            guava.Table: row
          COLUMN
            guava.Table: column
          BUCKETS
            guava.Multimap guava.Multimaps: asMap
            guava.Table: rowMap columnMap
          OF_ARRAY
            Arrays: asList
          CURSOR
            java.lang.Iterable: iterator
            List: listIterator
            Deque NavigableSet: descendingIterator
          """);

  /** The kind of view that a call makes, if it makes one. */
  public static @Nullable View of(@Nullable Call call) {
    View view = call == null || call.isReference() ? null : TABLE.lookup(call);
    boolean listsArguments = view == OF_ARRAY && call != null && call.packsArguments();
    return listsArguments ? null : view;
  }

  /** The expression under any view calls: {@code map} for {@code map.keySet()}. */
  public static Place underlying(Place expression) {
    Call call = Call.at(expression);
    View view = of(call);
    Place operand = call == null || view == null || view == JOINED ? null : call.subject();
    return operand == null ? expression.bare() : underlying(operand);
  }

  /** Whether a view works its elements out from those of others, each time it is read. */
  public static boolean isComputed(@Nullable View view) {
    return view == FILTERED || view == TRANSFORMED || view == JOINED;
  }
}
