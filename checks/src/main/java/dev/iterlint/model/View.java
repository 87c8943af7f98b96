package dev.iterlint.model;

import static dev.iterlint.model.Classes.ARRAYS;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.DEQUE;
import static dev.iterlint.model.Classes.FLUENT_ITERABLE;
import static dev.iterlint.model.Classes.GUAVA;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LISTS;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Classes.MAPS;
import static dev.iterlint.model.Classes.MULTIMAP;
import static dev.iterlint.model.Classes.MULTISET;
import static dev.iterlint.model.Classes.NAVIGABLE_MAP;
import static dev.iterlint.model.Classes.NAVIGABLE_SET;
import static dev.iterlint.model.Classes.SEQUENCED_COLLECTION;
import static dev.iterlint.model.Classes.SEQUENCED_MAP;
import static dev.iterlint.model.Classes.SETS;
import static dev.iterlint.model.Classes.SORTED_MAP;
import static dev.iterlint.model.Classes.SORTED_SET;

import com.sun.source.util.TreePath;
import dev.iterlint.syntax.Call;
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
      MethodTable.<View>builder()
          .add(SAME, "java.util.Objects", "requireNonNull")
          .add(SAME, "com.google.common.base.Preconditions", "checkNotNull")
          .add(
              WRAPPER,
              COLLECTIONS,
              "synchronizedCollection synchronizedList synchronizedMap synchronizedSet")
          .add(WRAPPER, COLLECTIONS, "synchronizedSortedMap synchronizedSortedSet")
          .add(WRAPPER, COLLECTIONS, "synchronizedNavigableMap synchronizedNavigableSet")
          .add(
              WRAPPER,
              COLLECTIONS,
              "checkedCollection checkedList checkedMap checkedSet checkedQueue asLifoQueue")
          .add(
              WRAPPER,
              GUAVA + "Multimaps",
              "synchronizedMultimap synchronizedListMultimap synchronizedSetMultimap")
          .add(WRAPPER, FLUENT_ITERABLE, "from(Iterable)")
          .add(
              READ_ONLY,
              COLLECTIONS,
              "unmodifiableCollection unmodifiableList unmodifiableMap unmodifiableSet")
          .add(READ_ONLY, COLLECTIONS, "unmodifiableSortedMap unmodifiableSortedSet")
          .add(READ_ONLY, COLLECTIONS, "unmodifiableNavigableMap unmodifiableNavigableSet")
          .add(READ_ONLY, ITERABLES, "unmodifiableIterable")
          .add(
              READ_ONLY,
              GUAVA + "Multimaps",
              "unmodifiableMultimap unmodifiableListMultimap unmodifiableSetMultimap")
          .add(KEYS, MAP, "keySet")
          .add(KEYS, NAVIGABLE_MAP, "navigableKeySet descendingKeySet")
          .add(KEYS, SEQUENCED_MAP, "sequencedKeySet")
          .add(KEYS, COLLECTIONS, "newSetFromMap")
          .add(KEYS, MULTIMAP, "keySet")
          .add(KEYS, MULTISET, "elementSet")
          .add(KEYS, Classes.TABLE, "rowKeySet columnKeySet")
          .add(VALUES, MAP, "values")
          .add(VALUES, SEQUENCED_MAP, "sequencedValues")
          .add(VALUES, MULTIMAP, "values")
          .add(VALUES, Classes.TABLE, "values")
          .add(ENTRIES, MAP, "entrySet")
          .add(ENTRIES, SEQUENCED_MAP, "sequencedEntrySet")
          .add(ENTRIES, MULTIMAP, "entries")
          .add(ENTRIES, MULTISET, "entrySet")
          .add(ENTRIES, Classes.TABLE, "cellSet")
          .add(SUB_LIST, LIST, "subList")
          .add(RANGE, SORTED_MAP, "headMap tailMap subMap")
          .add(RANGE, NAVIGABLE_MAP, "headMap tailMap subMap")
          .add(RANGE, SORTED_SET, "headSet tailSet subSet")
          .add(RANGE, NAVIGABLE_SET, "headSet tailSet subSet")
          .add(REVERSED, NAVIGABLE_MAP, "descendingMap")
          .add(REVERSED, NAVIGABLE_SET, "descendingSet")
          .add(REVERSED, SEQUENCED_COLLECTION, "reversed")
          .add(REVERSED, SEQUENCED_MAP, "reversed")
          .add(REVERSED, LISTS, "reverse")
          .add(FILTERED, GUAVA + "Collections2", "filter")
          .add(FILTERED, ITERABLES, "filter skip")
          .add(FILTERED, FLUENT_ITERABLE, "filter skip")
          .add(FILTERED, SETS, "filter difference intersection")
          .add(FILTERED, MAPS, "filterKeys filterValues filterEntries")
          .add(FILTERED, GUAVA + "Multimaps", "filterKeys filterValues filterEntries")
          .add(TRANSFORMED, GUAVA + "Collections2", "transform")
          .add(TRANSFORMED, ITERABLES, "transform")
          .add(TRANSFORMED, FLUENT_ITERABLE, "transform")
          .add(TRANSFORMED, LISTS, "transform partition")
          .add(TRANSFORMED, MAPS, "transformValues transformEntries")
          .add(TRANSFORMED, MULTIMAP, "keys")
          .add(TRANSFORMED, GUAVA + "BiMap", "inverse")
          .add(JOINED, SETS, "union symmetricDifference")
          .add(JOINED, ITERABLES, "concat/2 concat/3 concat/4")
          .add(BUCKET, MULTIMAP, "get")
          .add(BUCKET, Classes.TABLE, "row")
          .add(COLUMN, Classes.TABLE, "column")
          .add(BUCKETS, MULTIMAP, "asMap")
          .add(BUCKETS, GUAVA + "Multimaps", "asMap")
          .add(BUCKETS, Classes.TABLE, "rowMap columnMap")
          .add(OF_ARRAY, ARRAYS, "asList")
          .add(CURSOR, ITERABLE, "iterator")
          .add(CURSOR, LIST, "listIterator")
          .add(CURSOR, DEQUE, "descendingIterator")
          .add(CURSOR, NAVIGABLE_SET, "descendingIterator")
          .build();

  /** The kind of view that a call makes, if it makes one. */
  public static @Nullable View of(@Nullable Call call) {
    View view = call == null || call.isReference() ? null : TABLE.lookup(call);
    boolean listsArguments = view == OF_ARRAY && call != null && call.packsArguments();
    return listsArguments ? null : view;
  }

  /** What backs the result of a view call; null stands for an implicit {@code this}. */
  public static @Nullable TreePath operand(Call call) {
    return call.method().isStatic() ? call.argument(0) : call.receiver();
  }
}
