package dev.iterlint.model;

import com.sun.tools.javac.code.Symbol;

/** The names of the library classes that more than one table or check speaks of. */
public final class Classes {
  public static final String ITERABLE = "java.lang.Iterable";
  public static final String STRING = "java.lang.String";
  public static final String ARRAYS = "java.util.Arrays";
  public static final String ARRAY_LIST = "java.util.ArrayList";
  public static final String COLLECTION = "java.util.Collection";
  public static final String COLLECTIONS = "java.util.Collections";
  public static final String DEQUE = "java.util.Deque";
  public static final String ENUMERATION = "java.util.Enumeration";
  public static final String ITERATOR = "java.util.Iterator";
  public static final String LINKED_HASH_MAP = "java.util.LinkedHashMap";
  public static final String LIST = "java.util.List";
  public static final String LIST_ITERATOR = "java.util.ListIterator";
  public static final String MAP = "java.util.Map";
  public static final String ENTRY = "java.util.Map.Entry";
  public static final String NAVIGABLE_MAP = "java.util.NavigableMap";
  public static final String NAVIGABLE_SET = "java.util.NavigableSet";
  public static final String OPTIONAL = "java.util.Optional";
  public static final String QUEUE = "java.util.Queue";
  public static final String SET = "java.util.Set";
  public static final String SORTED_MAP = "java.util.SortedMap";
  public static final String SORTED_SET = "java.util.SortedSet";
  public static final String SPLITERATOR = "java.util.Spliterator";
  public static final String VECTOR = "java.util.Vector";
  public static final String SUPPLIER = "java.util.function.Supplier";
  public static final String BASE_STREAM = "java.util.stream.BaseStream";
  public static final String STREAM = "java.util.stream.Stream";
  public static final String INT_STREAM = "java.util.stream.IntStream";
  public static final String LONG_STREAM = "java.util.stream.LongStream";
  public static final String DOUBLE_STREAM = "java.util.stream.DoubleStream";
  public static final String STREAM_SUPPORT = "java.util.stream.StreamSupport";
  public static final String COLLECTORS = "java.util.stream.Collectors";

  public static final String SEQUENCED_COLLECTION = "java.util.SequencedCollection";
  public static final String SEQUENCED_MAP = "java.util.SequencedMap";

  public static final String GUAVA = "com.google.common.collect.";
  public static final String IMMUTABLE_LIST = GUAVA + "ImmutableList";
  public static final String ITERABLES = GUAVA + "Iterables";
  public static final String ITERATORS = GUAVA + "Iterators";
  public static final String LISTS = GUAVA + "Lists";
  public static final String MAPS = GUAVA + "Maps";
  public static final String SETS = GUAVA + "Sets";
  public static final String STREAMS = GUAVA + "Streams";
  public static final String MULTIMAP = GUAVA + "Multimap";
  public static final String MULTISET = GUAVA + "Multiset";
  public static final String TABLE = GUAVA + "Table";
  public static final String FLUENT_ITERABLE = GUAVA + "FluentIterable";

  private Classes() {}

  /** Whether the JDK or Guava declares the symbol, so that the tables may speak for it. */
  public static boolean isLibrary(Symbol symbol) {
    String name = symbol.packge().getQualifiedName().toString();
    return name.startsWith("java.") || name.startsWith("com.google.common.");
  }
}
