package dev.iterlint.model;

import static dev.iterlint.model.Classes.ARRAYS;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.DEQUE;
import static dev.iterlint.model.Classes.ENTRY;
import static dev.iterlint.model.Classes.GUAVA;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.ITERATORS;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Classes.MULTIMAP;
import static dev.iterlint.model.Classes.MULTISET;
import static dev.iterlint.model.Classes.NAVIGABLE_MAP;
import static dev.iterlint.model.Classes.NAVIGABLE_SET;
import static dev.iterlint.model.Classes.QUEUE;
import static dev.iterlint.model.Classes.SEQUENCED_COLLECTION;
import static dev.iterlint.model.Classes.SEQUENCED_MAP;
import static dev.iterlint.model.Classes.VECTOR;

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
      MethodTable.<Change>builder()
          .add(ADDS, COLLECTION, "add")
          .add(ADDS, LIST, "add")
          .add(ADDS, QUEUE, "offer")
          .add(ADDS, DEQUE, "addFirst addLast offerFirst offerLast push")
          .add(ADDS, SEQUENCED_COLLECTION, "addFirst addLast")
          .add(ADDS, VECTOR, "addElement insertElementAt")
          .add(ADDS, "java.util.Stack", "push")
          .add(ADDS, LIST_ITERATOR, "add")
          .add(ADDS, MULTISET, "add")
          .add(ADDS_ALL, COLLECTION, "addAll")
          .add(ADDS_ALL, LIST, "addAll")
          .add(ADDS_ALL, MAP, "putAll")
          .add(ADDS_ALL, MULTIMAP, "putAll/1")
          .add(ADDS_ALL, Classes.TABLE, "putAll")
          .add(ADDS_ALL, COLLECTIONS, "addAll")
          .add(ADDS_ALL, ITERABLES, "addAll")
          .add(ADDS_ALL, ITERATORS, "addAll")
          .add(PUTS, MAP, "put putIfAbsent")
          .add(PUTS, SEQUENCED_MAP, "putFirst putLast")
          .add(PUTS, MULTIMAP, "put putAll/2 replaceValues")
          .add(PUTS, Classes.TABLE, "put")
          .add(PUTS, GUAVA + "BiMap", "forcePut")
          .add(COMPUTES, MAP, "compute computeIfAbsent computeIfPresent merge")
          .add(REMOVES_AT, LIST, "remove(int)")
          .add(REMOVES_AT, VECTOR, "removeElementAt")
          .add(REMOVES, COLLECTION, "remove")
          .add(REMOVES, DEQUE, "removeFirstOccurrence removeLastOccurrence")
          .add(REMOVES, VECTOR, "removeElement")
          .add(REMOVES, MAP, "remove")
          .add(REMOVES, MULTIMAP, "remove removeAll")
          .add(REMOVES, Classes.TABLE, "remove")
          .add(REMOVES_SOME, COLLECTION, "removeAll removeIf retainAll")
          .add(REMOVES_SOME, QUEUE, "poll remove")
          .add(REMOVES_SOME, DEQUE, "pollFirst pollLast pop removeFirst removeLast")
          .add(REMOVES_SOME, SEQUENCED_COLLECTION, "removeFirst removeLast")
          .add(REMOVES_SOME, NAVIGABLE_SET, "pollFirst pollLast")
          .add(REMOVES_SOME, NAVIGABLE_MAP, "pollFirstEntry pollLastEntry")
          .add(REMOVES_SOME, SEQUENCED_MAP, "pollFirstEntry pollLastEntry")
          .add(REMOVES_SOME, "java.util.Stack", "pop")
          .add(REMOVES_SOME, ITERATOR, "remove")
          .add(REMOVES_SOME, ITERABLES, "removeAll removeIf retainAll")
          .add(CLEARS, COLLECTION, "clear")
          .add(CLEARS, VECTOR, "removeAllElements")
          .add(CLEARS, MAP, "clear")
          .add(CLEARS, MULTIMAP, "clear")
          .add(CLEARS, Classes.TABLE, "clear")
          .add(SORTS, LIST, "sort")
          .add(SORTS, COLLECTIONS, "sort")
          .add(OVERWRITES, LIST, "set replaceAll")
          .add(OVERWRITES, LIST_ITERATOR, "set")
          .add(OVERWRITES, VECTOR, "setElementAt")
          .add(OVERWRITES, MAP, "replaceAll")
          .add(OVERWRITES, ENTRY, "setValue")
          .add(OVERWRITES, COLLECTIONS, "copy fill replaceAll reverse rotate shuffle swap")
          .add(OVERWRITES, ARRAYS, "fill parallelSort setAll sort")
          .add(ACCESSES, MAP, "get getOrDefault replace")
          .build();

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
