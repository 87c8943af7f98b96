package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/** What a library call does to its receiver or, if it is static, to its first argument. */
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
  SORTS,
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
          ADDS_ALL
            Collection List Collections guava.Iterables guava.Iterators: addAll
            Map guava.Table: putAll
            guava.Multimap: putAll/1
          PUTS
            Map: put putIfAbsent
            SequencedMap: putFirst putLast
            guava.Multimap: put putAll/2 replaceValues
            guava.Table: put
            guava.BiMap: forcePut
          COMPUTES
            Map: compute computeIfAbsent computeIfPresent merge
          REMOVES_AT
            List: remove(int)
            Vector: removeElementAt
          REMOVES
            Collection Map guava.Table: remove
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
          CLEARS
            Collection Map guava.Multimap guava.Table: clear
            Vector: removeAllElements
          SORTS
            List Collections: sort
          OVERWRITES
            List: set replaceAll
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
