package dev.iterlint.model;

import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.GUAVA;
import static dev.iterlint.model.Classes.IMMUTABLE_LIST;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.ITERATORS;
import static dev.iterlint.model.Classes.LISTS;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Classes.MAPS;
import static dev.iterlint.model.Classes.SETS;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.STREAMS;
import static dev.iterlint.model.Classes.STREAM_SUPPORT;

import com.sun.source.util.TreePath;
import dev.iterlint.syntax.Call;
import java.util.ArrayList;
import java.util.List;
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

  public static final String DIRECTORY_STREAM = "java.nio.file.DirectoryStream";
  public static final String PRIMITIVE_ITERATOR = "java.util.PrimitiveIterator";

  public static final MethodTable<Consumption> TABLE =
      MethodTable.<Consumption>builder()
          .add(DRAINS, ITERATOR, "forEachRemaining")
          .add(DRAINS, PRIMITIVE_ITERATOR, "forEachRemaining")
          .add(DRAINS, SPLITERATOR, "forEachRemaining")
          .add(DRAINS, SPLITERATOR + ".OfPrimitive", "forEachRemaining")
          .add(DRAINS, COLLECTIONS, "list")
          .add(DRAINS, ITERATORS, "addAll frequency getLast getOnlyElement size toArray toString")
          .add(DRAINS, ITERATORS, "removeAll removeIf retainAll")
          .add(DRAINS, LISTS, "newArrayList(Iterator)")
          .add(DRAINS, SETS, "newHashSet(Iterator)")
          .add(DRAINS, MAPS, "toMap(Iterator) uniqueIndex(Iterator)")
          .add(DRAINS, GUAVA + "Multimaps", "index(Iterator)")
          .add(DRAINS, IMMUTABLE_LIST, "copyOf(Iterator)")
          .add(DRAINS, GUAVA + "ImmutableSet", "copyOf(Iterator)")
          .add(DRAINS, GUAVA + "ImmutableSortedSet", "copyOf")
          .add(DRAINS, GUAVA + "ImmutableMultiset", "copyOf(Iterator)")
          .add(DRAINS, GUAVA + "ImmutableCollection.Builder", "addAll(Iterator)")
          .add(
              DRAINS,
              GUAVA + "Ordering",
              "min(Iterator) max(Iterator) leastOf(Iterator) greatestOf(Iterator)")
          .add(DRAINS, "com.google.common.base.Joiner", "join(Iterator) appendTo/2")
          .add(SEARCHES, ITERATORS, "all any contains find indexOf tryFind")
          .add(ADVANCES, ITERATORS, "advance elementsEqual get getNext")
          .add(ADVANCES, SPLITERATOR, "tryAdvance trySplit")
          .add(ADVANCES, SPLITERATOR + ".OfPrimitive", "tryAdvance")
          .add(WRAPS, ENUMERATION, "asIterator")
          .add(WRAPS, "java.util.Spliterators", "iterator spliterator spliteratorUnknownSize")
          .add(WRAPS, STREAM_SUPPORT, "stream intStream longStream doubleStream")
          .add(WRAPS, STREAMS, "stream(Iterator)")
          .add(WRAPS, ITERATORS, "asEnumeration concat filter forEnumeration")
          .add(
              WRAPS,
              ITERATORS,
              "paddedPartition partition peekingIterator transform unmodifiableIterator")
          .add(WRAPS_PART, ITERATORS, "limit")
          .add(WRITES, ITERATOR, "remove")
          .add(WRITES, LIST_ITERATOR, "add set")
          .add(REWINDS, LIST_ITERATOR, "hasPrevious previous previousIndex")
          .build();

  public static @Nullable Consumption of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  /** The written receiver of a call, and its arguments. */
  public static List<TreePath> operands(Call call) {
    List<TreePath> operands = new ArrayList<>(call.arguments());
    TreePath receiver = call.receiver();
    if (receiver != null) {
      operands.add(0, receiver);
    }
    return operands;
  }
}
