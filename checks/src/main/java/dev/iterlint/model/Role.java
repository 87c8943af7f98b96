package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Set;
import org.jetbrains.annotations.Contract;
import org.jspecify.annotations.Nullable;

/** Library methods that rules and rewrites ask for one by one. A method can have several roles. */
public enum Role {
  // Collections and maps
  ADD("Collection: add", "List: add"),
  ENQUEUE("Queue: offer", "Deque: addLast offerLast"),
  ADD_ALL("Collection: addAll", "List: addAll", "Collections: addAll", "guava.Iterables: addAll"),
  REMOVE("Collection List Map guava.Multimap Iterator: remove"),
  CONTAINS("Collection: contains", "Map guava.Multimap: containsKey containsValue"),
  CONTAINS_ALL("Collection: containsAll"),
  /** Compares all elements of two collections. */
  BULK_TEST("Collection: containsAll removeAll retainAll", "Collections: disjoint"),
  IS_EMPTY("Collection Map guava.Multimap guava.Table: isEmpty"),
  /** Gives null where there is no such element. */
  NULL_IF_NONE(
      """
      NavigableSet: ceiling floor higher lower pollFirst pollLast
      NavigableMap: ceilingEntry ceilingKey firstEntry floorEntry floorKey higherEntry higherKey
      NavigableMap: lastEntry lowerEntry lowerKey pollFirstEntry pollLastEntry
      Queue: peek poll
      Deque: peekFirst peekLast pollFirst pollLast
      Map: put putIfAbsent remove/1
      com.google.common.cache.Cache: getIfPresent
      """),
  GET_BY_KEY("Map guava.Multimap guava.Table: get"),
  GET_OR_DEFAULT("Map: getOrDefault"),
  GET_OR_SET_AT("List: get set"),
  GET_FIRST("SequencedCollection Deque: getFirst"),
  /** Gives one of the receiver's own elements. */
  PICK(
      "List Map: get",
      "SequencedCollection Deque: getFirst getLast",
      "Queue: peek element",
      "Deque: peekFirst peekLast",
      "SortedSet: first last",
      "SortedMap: firstKey lastKey",
      "Vector: firstElement lastElement",
      "Stack: peek"),
  /** Gives a position in its subject, or one past the end. */
  POSITION(
      "List java.lang.String: indexOf lastIndexOf",
      "guava.Iterables: indexOf size",
      "Collections Arrays: binarySearch",
      "Collection Map: size",
      "ListIterator: nextIndex previousIndex"),
  /** Reads or writes a list at the position that is its first argument. */
  AT_POSITION(
      "List: get set add/2 addAll/2 remove(int) listIterator/1 subList",
      "Vector: elementAt insertElementAt removeElementAt setElementAt"),
  INDEX_OF("List: indexOf lastIndexOf"),
  /** Moves an element or key that is there already. */
  MOVE_TO_END("SequencedCollection: addFirst addLast", "SequencedMap: putFirst putLast"),
  DRAIN_TO("concurrent.BlockingQueue: drainTo"),
  REMOVE_IF("Collection: removeIf"),
  REPLACE_ALL("List Map: replaceAll"),
  REPLACE_IF_PRESENT("Map: replace"),
  REPLACE_VALUES("guava.Multimap: replaceValues"),
  SET_COUNT("guava.Multiset: setCount"),
  SORT("List Collections Arrays: sort"),
  FREQUENCY(
      "Collections guava.Iterables: frequency",
      "guava.Multiset: count",
      "guava.Multiset.Entry: getCount"),
  PUT("Map: put"),
  STORE_IF_ABSENT("Map: putIfAbsent computeIfAbsent"),
  COMPUTE_IF_ABSENT("Map: computeIfAbsent"),
  COMPUTE_IF_PRESENT("Map: computeIfPresent"),
  KEY_SET("Map: keySet"),
  VALUES("Map: values"),
  ENTRY_SET("Map: entrySet"),
  MAP_VIEW("Map: keySet values entrySet"),
  PARTITION("guava.Lists: partition"),
  REVERSE("Collections: reverse"),
  REORDER("Collections: shuffle reverse rotate swap"),
  /** Turns an order round, or works from the far end. */
  DESCEND(
      "Collections: reverse reverseOrder",
      "Comparator: reversed reverseOrder",
      "guava.Ordering guava.Lists: reverse",
      "SequencedCollection: reversed addFirst",
      "NavigableSet: descendingSet descendingIterator",
      "NavigableMap: descendingKeySet",
      "Deque: descendingIterator push addFirst",
      "Stack: push",
      "ListIterator: previous"),
  ARRAY_COPY("java.lang.System: arraycopy"),
  TO_ARRAY("Collection guava.Iterables streams: toArray"),

  CLONE("java.lang.Object: clone"),
  BACKING_ARRAY("java.nio.ByteBuffer: array"),

  // Factories
  /** Makes a list that keeps all that is added later, in order. */
  NEW_LIST(
      "ArrayList LinkedList: <init>",
      "guava.Lists: newArrayList newArrayListWithCapacity newArrayListWithExpectedSize"),
  /** Makes an object that nothing else refers to. */
  NEW_OBJECT(
      "guava.Lists: newArrayList newLinkedList",
      "guava.ImmutableList guava.ImmutableSet: builder",
      "java.nio.ByteBuffer: allocate",
      "regex.Pattern: matcher"),
  /** Makes a multimap over collections that its caller supplies. */
  CUSTOM_MULTIMAP(
      "guava.Multimaps: newMultimap newListMultimap newSetMultimap newSortedSetMultimap"),
  SET_FROM_MAP("Collections: newSetFromMap"),
  /** Makes a collection or stream of its arguments. */
  LIST_OF("Arrays: asList", "List Set streams guava.ImmutableList guava.ImmutableSet: of"),
  /** Makes a collection of its arguments, none or one. */
  NONE_OR_ONE("Collections: emptyList emptySet emptyMap singleton singletonList"),
  /** Given one array of primitives or one collection, makes that its only element. */
  SINGLETON("Arrays: asList", "List Set stream.Stream guava.ImmutableList: of"),
  EMPTY(
      "Collections: emptyIterator emptyListIterator emptyEnumeration",
      "streams: empty",
      "Spliterators: emptySpliterator"),

  // Iterators
  GET_ITERATOR("java.lang.Iterable stream.BaseStream: iterator"),
  GET_SPLITERATOR("java.lang.Iterable stream.BaseStream: spliterator"),
  DESCENDING_ITERATOR("Deque NavigableSet: descendingIterator"),
  NEXT_INDEX("ListIterator: nextIndex"),
  PREVIOUS_INDEX("ListIterator: previousIndex"),
  TRY_ADVANCE("Spliterator Spliterator.OfPrimitive: tryAdvance"),
  COUNT_REST("guava.Iterators: size"),
  /** Drains an iterator, and removes through it. */
  REMOVE_FROM_REST("guava.Iterators: removeAll removeIf retainAll"),
  /** Takes an iterator from an {@code Iterable}, and may leave it unfinished. */
  READ_PART(
      "java.lang.Iterable: iterator spliterator",
      "guava.Iterables: all any contains elementsEqual find get getFirst indexOf isEmpty",
      "guava.Iterables: tryFind",
      "guava.Streams: stream"),

  // Functions
  FOR_EACH(
      "java.lang.Iterable Map guava.Multimap: forEach",
      "guava.Multiset: forEachEntry",
      "streams: forEach forEachOrdered",
      "Iterator PrimitiveIterator Spliterator: forEachRemaining"),
  /** Keeps a function to run it for each element, which {@link Callback} leaves out. */
  PER_ELEMENT(
      "stream.Collectors: filtering flatMapping groupingBy mapping partitioningBy toMap",
      "stream.Collectors: toUnmodifiableMap",
      "stream.Collectors: summingInt summingLong summingDouble",
      "Comparator: comparing comparingInt comparingLong comparingDouble",
      "List Collections: sort",
      "Arrays: setAll sort",
      "guava.Iterators guava.Iterables: filter transform"),
  SUPPLY("function.Supplier: get"),
  IDENTITY("function.Function function.UnaryOperator: identity"),

  // Streams
  PARALLEL_STREAM("Collection: parallelStream"),
  AT_MOST_ONE(
      "stream.Stream: ofNullable of(T)",
      "stream.IntStream: of(int)",
      "stream.LongStream: of(long)",
      "stream.DoubleStream: of(double)",
      "Optional: stream"),
  RANGE("stream.IntStream stream.LongStream: range rangeClosed"),
  /** Makes up numbers, rather than reading them from somewhere. */
  NUMBERS(
      "stream.IntStream stream.LongStream: range rangeClosed iterate",
      "stream.Stream: iterate",
      "random.RandomGenerator: ints nextInt"),
  CHARS("java.lang.CharSequence: chars codePoints"),
  CODE_POINTS("java.lang.CharSequence: codePoints"),
  /** Spends the streams among its arguments. */
  COMBINE_STREAMS("streams: concat", "guava.Streams: concat findLast forEachPair mapWithIndex zip"),
  FILTER("streams: filter"),
  /** Gives the same elements, or some of them, without running a function on them. */
  PASS_ON(
      "Collection: stream parallelStream",
      "stream.BaseStream: parallel sequential",
      "stream.Stream: distinct sorted skip limit toList"),
  PEEK("streams: peek"),
  MAP_EACH("streams: map", "primitiveStreams: mapToObj"),
  FLAT_MAP("streams: flatMap", "stream.Stream: flatMapToInt flatMapToLong flatMapToDouble"),
  SORTED("streams: sorted"),
  DISTINCT("streams: distinct"),
  LIMIT("streams: limit"),
  UNORDERED("stream.BaseStream: unordered"),
  SKIP("streams: skip"),
  BOXED("primitiveStreams: boxed"),
  ON_CLOSE("stream.BaseStream: onClose"),
  CLOSE("java.lang.AutoCloseable: close"),
  COUNT("streams: count"),
  COLLECT("streams: collect"),
  REDUCE("streams: reduce"),
  TO_LIST("stream.Stream: toList"),
  FIND("streams: findFirst findAny"),
  MIN_OR_MAX("streams Collections: min max"),
  /** Goes on while its test holds. */
  ALL_MATCH("streams: allMatch takeWhile", "guava.Iterators guava.Iterables: all"),
  NONE_MATCH("streams: noneMatch"),
  TO_COLLECTION("stream.Collectors: toCollection"),
  /** Collects into a list that throws when it is asked whether it contains null. */
  TO_UNMODIFIABLE_LIST("stream.Collectors: toUnmodifiableList"),
  JOINING("stream.Collectors: joining"),

  // Values
  JOIN("java.lang.String com.google.common.base.Joiner: join"),
  SPLIT("java.lang.String regex.Pattern: split"),
  CONCAT("java.lang.String: concat"),
  APPEND("java.lang.StringBuilder java.lang.StringBuffer: append"),
  CHANGE_CASE("java.lang.Character: toLowerCase toUpperCase toTitleCase"),
  BOX(
      "java.lang.Byte java.lang.Short java.lang.Character java.lang.Integer: valueOf",
      "java.lang.Long java.lang.Float java.lang.Double: valueOf"),
  UNBOX(
      "java.lang.Integer: intValue", "java.lang.Long: longValue", "java.lang.Double: doubleValue"),
  INT_VALUE("java.lang.Number: intValue"),
  /** Gives a string of which there is one object per value. */
  INTERNED_NAME(
      "java.lang.Class: getName getPackageName",
      "java.lang.Enum: name",
      "java.lang.reflect.Member: getName"),
  NULL_TEST("Objects: isNull nonNull"),
  NON_NULL("Objects: nonNull"),
  IS_PRESENT("optionals: isPresent"),
  IS_ABSENT("optionals: isEmpty"),
  COPE_WITH_ABSENCE("optionals: isPresent isEmpty stream"),
  PATH_ENDS_WITH("java.nio.file.Path: endsWith"),
  FILE_NAME("java.nio.file.Path: getFileName getName"),
  LIST_FILES("java.nio.file.Files: list walk find newDirectoryStream"),
  NEVER_RETURNS(
      "java.lang.System: exit",
      "java.lang.Runtime: exit halt",
      "org.junit.Assert org.junit.jupiter.api.Assertions: fail");

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a table once it is built.
  final MethodTable<Boolean> methods;

  Role(String... rows) {
    this.methods = MethodTable.listing(rows);
  }

  @Contract("null -> false")
  public boolean matches(@Nullable Call call) {
    return methods.lookup(call) != null;
  }

  /** The written receiver of the call at a place, if that call is of this kind. */
  public @Nullable Place receiverAt(@Nullable Place place) {
    Call call = Call.at(place);
    return matches(call) ? call.receiver() : null;
  }

  public Set<String> names() {
    return methods.names();
  }

  /** Whether the call is one of the three that every {@code Iterable} has. */
  public static boolean opensOrWalks(@Nullable Call call) {
    return GET_ITERATOR.matches(call) || GET_SPLITERATOR.matches(call) || FOR_EACH.matches(call);
  }

  /** The calls in a file that have this role, in source order. */
  public List<Place> callsIn(SourceUnit unit) {
    return methods.callsIn(unit);
  }
}
