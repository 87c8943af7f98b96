package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** What a library call does to its {@linkplain #targetOf target}: nearly always its subject. */
public enum Change {
  ADDS,
  ADDS_ALL,
  /** Stores under a key: structural unless the key is there already. */
  PUTS,
  /** Like {@link #PUTS}, but runs a function meanwhile, and removes the key if that gives null. */
  COMPUTES,
  /** Removes the element or key that is its first argument. */
  REMOVES,
  REMOVES_AT,
  /** Removes elements that its arguments do not name. */
  REMOVES_SOME,
  CLEARS,
  /** Sorts or replaces all elements, which a list over its own array counts as a change. */
  REWRITES,
  /** Overwrites elements, which iterators do not mind. */
  OVERWRITES,
  /** Looks up a key, which is a change in an access-ordered map only. */
  ACCESSES;

  public static final MethodTable<Change> TABLE =
      MethodTable.of(
          Change.class,
          """
          ADDS
            Collection List ListIterator guava.Multiset: add
            Queue: offer
            Deque: addFirst addLast offerFirst offerLast push
            SequencedCollection: addFirst addLast
            Vector: addElement insertElementAt
            Stack: push
            graph.MutableGraph graph.MutableValueGraph: addNode
            guava.RangeSet: add
          ADDS_ALL
            Collection List Collections guava.Iterables guava.Iterators: addAll
            Map guava.Table: putAll
            guava.Multimap: putAll/1
            guava.RangeSet: addAll
            guava.RangeMap: put putAll putCoalescing
            concurrent.BlockingQueue: drainTo
          PUTS
            Map: put putIfAbsent
            SequencedMap: putFirst putLast
            guava.Multimap: put putAll/2 replaceValues
            guava.Table: put
            guava.BiMap: forcePut
            guava.Multiset: setCount
          COMPUTES
            Map: compute computeIfAbsent computeIfPresent merge
          REMOVES_AT
            List: remove(int)
            Vector: removeElementAt
          REMOVES
            Collection Map guava.Table guava.Multiset guava.RangeSet guava.RangeMap: remove
            graph.MutableGraph graph.MutableValueGraph: removeNode
            Deque: removeFirstOccurrence removeLastOccurrence
            Vector: removeElement
            guava.Multimap: remove removeAll
          REMOVES_SOME
            Collection guava.Iterables: removeAll removeIf retainAll
            Queue: poll remove
            Deque: pollFirst pollLast pop removeFirst removeLast
            SequencedCollection: removeFirst removeLast
            NavigableSet: pollFirst pollLast
            NavigableMap SequencedMap: pollFirstEntry pollLastEntry
            Stack: pop
            Iterator: remove
            Vector: setSize
            guava.RangeSet: removeAll
            guava.Multisets: removeOccurrences retainOccurrences
          CLEARS
            Collection Map guava.Multimap guava.Table guava.RangeSet guava.RangeMap: clear
            Vector: removeAllElements
          REWRITES
            List: sort replaceAll
            Collections: sort
          OVERWRITES
            List: set
            ListIterator: set
            Vector: setElementAt
            Map: replaceAll
            Map.Entry: setValue
            Collections: copy fill replaceAll reverse rotate shuffle swap
            Arrays: fill parallelSort setAll sort
          ACCESSES
            Map: get getOrDefault replace
          """);

  public static @Nullable Change of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  /** The expression for what a call changes, if it is written. */
  public static @Nullable Place targetOf(Call call) {
    return Role.DRAIN_TO.matches(call) ? call.argument(0) : call.subject();
  }

  public boolean removes() {
    return this == REMOVES || this == REMOVES_AT || this == REMOVES_SOME || this == CLEARS;
  }

  public boolean adds() {
    return this == ADDS || this == ADDS_ALL || isKeyed();
  }

  /** Whether the call leaves the structure alone when its key is present. */
  public boolean isKeyed() {
    return this == PUTS || this == COMPUTES;
  }
}
