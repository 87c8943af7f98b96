package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** What a library call changes when it copies its receiver or, failing one, its first argument. */
public enum Copying {
  /** The same elements in the same order. */
  EXACT,
  REJECTS_NULLS,
  /** Keeps the order, and the first of equal elements or keys. */
  DROPS_DUPLICATES,
  DROPS_DUPLICATES_AND_REJECTS_NULLS,
  /** Drops duplicates, and orders the rest by hash. */
  HASHES,
  /** Drops duplicates, and orders the rest by comparing them. */
  SORTS,
  /** Takes the range that its further arguments give, and pads it. */
  RESIZES;

  public static final MethodTable<Copying> TABLE =
      MethodTable.of(
          Copying.class,
          """
          EXACT
            ArrayList LinkedList: <init>(Collection) clone
            Vector concurrent.CopyOnWriteArrayList: <init>(Collection)
            Collection: toArray
            Collections: list
            guava.Lists: newArrayList/1 newLinkedList/1
            guava.Iterables: toArray(Iterable)/2
          REJECTS_NULLS
            ArrayDeque: <init>(Collection)
            List: copyOf of(Array)
            guava.ImmutableList: copyOf
          DROPS_DUPLICATES
            LinkedHashSet: <init>(Collection)
            LinkedHashMap: <init>(Map)
            guava.Sets: newLinkedHashSet/1
            guava.Maps: newLinkedHashMap/1
          DROPS_DUPLICATES_AND_REJECTS_NULLS
            guava.ImmutableSet: copyOf
            guava.ImmutableMap: copyOf(Map)
          HASHES
            HashSet: <init>(Collection)
            HashMap: <init>(Map)
            Set Map: copyOf
            guava.Sets: newHashSet/1
          SORTS
            TreeSet: <init>(Collection) <init>(SortedSet)
            TreeMap: <init>(Map) <init>(SortedMap)
          RESIZES
            Arrays: copyOf/2 copyOfRange/3
          """);

  /** Collectors and terminal operations, by what they do to the elements of a stream. */
  public static final MethodTable<Copying> OF_STREAM =
      MethodTable.of(
          Copying.class,
          """
          EXACT
            stream.Collectors: toList
            stream.Stream: toList toArray
            stream.IntStream stream.LongStream stream.DoubleStream: toArray
          REJECTS_NULLS
            stream.Collectors: toUnmodifiableList
            guava.ImmutableList: toImmutableList
          HASHES
            stream.Collectors: toSet
          """);

  /** The kind of copy that a call makes, if it makes one. */
  public static @Nullable Copying of(@Nullable Call call) {
    if (call == null || call.isReference() || call.packsArguments()) {
      return null;
    }
    Place receiver = call.receiver();
    if (receiver != null && call.isNamed("clone") && receiver.isArray()) {
      return EXACT;
    }
    return TABLE.lookupExact(call);
  }

  public boolean keepsOrder() {
    return this != HASHES && this != SORTS;
  }

  public boolean dropsDuplicates() {
    return this != EXACT && this != REJECTS_NULLS && this != RESIZES;
  }

  public boolean rejectsNulls() {
    return this == REJECTS_NULLS || this == DROPS_DUPLICATES_AND_REJECTS_NULLS;
  }
}
