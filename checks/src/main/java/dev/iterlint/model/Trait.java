package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.google.common.collect.ImmutableList;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the class of an object, or the factory that made it, says about its behaviour. */
public enum Trait {
  /** Made for several threads; its iterators survive any change. */
  CONCURRENT(
      """
          concurrent.BlockingQueue concurrent.ConcurrentLinkedDeque concurrent.ConcurrentLinkedQueue
          concurrent.ConcurrentMap concurrent.ConcurrentHashMap.KeySetView Properties
          concurrent.ConcurrentSkipListSet guava.ConcurrentHashMultiset
          concurrent.CopyOnWriteArrayList concurrent.CopyOnWriteArraySet
          concurrent.ConcurrentHashMap: newKeySet
          guava.Sets: newConcurrentHashSet newCopyOnWriteArraySet
          guava.Lists: newCopyOnWriteArrayList
          guava.Maps: newConcurrentMap
          """),
  /** Holds a lock while it runs the function of {@code compute} or its kin. */
  LOCKS_TO_COMPUTE("concurrent.ConcurrentHashMap"),
  /**
   * Runs the function of {@code compute} or its kin between a plain {@code get} and {@code put}.
   */
  COMPUTES_AT_REST("IdentityHashMap WeakHashMap guava.BiMap", "guava.Maps: newIdentityHashMap"),
  /** Sorts and replaces through its iterator, which other iterators do not mind. */
  REWRITES_IN_PLACE("LinkedList"),
  /**
   * Takes new values for its elements, and can remove through its iterators unless it is an array.
   */
  WRITABLE(
      """
      ArrayDeque ArrayList HashMap HashSet Hashtable IdentityHashMap LinkedList PriorityQueue
      TreeMap TreeSet Vector WeakHashMap EnumMap
      guava.ArrayListMultimap guava.HashMultimap guava.LinkedHashMultimap guava.TreeMultimap
      guava.LinkedListMultimap guava.HashBasedTable guava.TreeBasedTable
      Arrays: asList
      stream.Collectors: groupingBy toList toMap toSet
      """),
  /** Gives its elements by their order, and not as they were added. */
  SORTED(
      "SortedMap SortedSet", "streams: sorted", "guava.Ordering: sortedCopy immutableSortedCopy"),
  /** Not thread-safe, but its iterators survive any change. */
  WEAKLY_CONSISTENT("EnumMap EnumSet guava.ArrayTable guava.EnumMultiset guava.EnumBiMap"),
  /** Guards each call with a lock, which hints at other threads. */
  SYNCHRONIZED(
      """
          Hashtable Vector
          Collections: synchronizedCollection synchronizedList synchronizedMap synchronizedSet
          Collections: synchronizedSortedMap synchronizedSortedSet
          Collections: synchronizedNavigableMap synchronizedNavigableSet
          guava.Multimaps: synchronizedMultimap synchronizedListMultimap synchronizedSetMultimap
          guava.Multimaps: synchronizedSortedSetMultimap
          guava.Maps: synchronizedBiMap synchronizedNavigableMap
          guava.Queues: synchronizedDeque synchronizedQueue
          guava.Sets: synchronizedNavigableSet
          guava.Tables: synchronizedTable
          """),
  IMMUTABLE(
      """
          guava.ImmutableCollection guava.ImmutableMap guava.ImmutableMultimap guava.ImmutableTable
          List Set Map: of copyOf
          Map: ofEntries
          Collections: emptyList emptySet emptyMap nCopies singleton singletonList singletonMap
          stream.Stream: toList
          stream.Collectors: toUnmodifiableList toUnmodifiableSet toUnmodifiableMap
          com.google.common.base.Splitter: splitToList
          """),
  WITHOUT_NULLS(
      "ArrayDeque EnumSet PriorityQueue guava.ImmutableCollection guava.ImmutableMap",
      "List Set Map: of",
      "java.lang.String regex.Pattern: split"),
  /** A map in which a lookup moves the entry to the end; see {@link #accessOrder}. */
  ACCESS_ORDERED,
  /** A map whose keys alone decide its order. */
  KEY_ORDERED("SortedMap EnumMap"),
  /** A map whose entries keep their key and value when another entry is removed. */
  STABLE_ENTRIES("HashMap"),
  COMPARES_BY_IDENTITY("IdentityHashMap", "guava.Sets: newIdentityHashSet"),
  /** The garbage collector removes its entries, at any time. */
  WEAK("WeakHashMap"),
  /** Throws when it is asked for a second iterator. */
  ONE_SHOT("java.nio.file.DirectoryStream"),
  ENDLESS(
      "guava.Iterators guava.Iterables: cycle",
      "random.RandomGenerator: ints/0 ints/2 longs/0 longs/2 doubles/0 doubles/2"),
  /** An iterator over the fields of a text, of which callers read several at a time. */
  READS_FIELDS("Scanner StringTokenizer"),
  /** An element whose kind tells what the next one is. */
  TOKEN("java.lang.Boolean javax.xml.stream.events.XMLEvent"),
  /** Equal values can be distinct objects. Boxing gives one object for each Boolean and Byte. */
  VALUE_OBJECT(
      "java.lang.String java.lang.Character java.lang.Short java.lang.Integer",
      "java.lang.Long java.lang.Float java.lang.Double"),
  WRAPS_ARRAY("java.nio.ByteBuffer"),
  /** Carries code that runs when it is used. */
  CARRIES_CODE(
      "function.Consumer function.BiConsumer function.Function function.Predicate",
      "function.Supplier Comparator Spliterator stream.BaseStream stream.Collector",
      "java.lang.Runnable stream.Gatherer");

  final ImmutableList<String> classes;

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a table once it is built.
  final MethodTable<Boolean> factories;

  /** A row with a colon names factories, as in a {@link MethodTable}; one without names classes. */
  Trait(String... rows) {
    List<String> owners = new ArrayList<>();
    List<String> methods = new ArrayList<>();
    for (String row : MethodTable.lines(rows)) {
      if (row.contains(":")) {
        methods.add(row);
      } else {
        owners.addAll(Classes.named(row));
      }
    }
    this.classes = ImmutableList.copyOf(owners);
    this.factories = MethodTable.listing(methods.toArray(new String[0]));
  }

  /** Whether an expression shows the trait by itself: by its type, or as a call to a factory. */
  public boolean isShownBy(Place expression) {
    Call call = Call.at(expression);
    if (this == ACCESS_ORDERED) {
      return call != null && Boolean.TRUE.equals(accessOrder(call));
    }
    Type type =
        call != null && call.isReference() && call.isConstructor()
            ? call.method().owner.type
            : expression.type();
    Call factory = Role.COLLECT.matches(call) ? Call.at(call.lastArgument()) : call;
    return isOf(type, expression.unit()) || factories.lookup(factory) != null;
  }

  /** Whether all objects of a type have the trait. */
  public boolean isOf(Type type, SourceUnit unit) {
    return classIn(type, unit) != null;
  }

  /** The class that gives a type the trait. */
  public @Nullable ClassSymbol classIn(Type type, SourceUnit unit) {
    Map<String, ClassSymbol> supertypes = Supertypes.of(unit).all(type);
    for (String name : classes) {
      if (supertypes.containsKey(name)) {
        return supertypes.get(name);
      }
    }
    return null;
  }

  /** The names of the factories, for asking the index about candidates. */
  public Set<String> factoryNames() {
    return factories.names();
  }

  /** Whether a constructor call asks for access order; null if that is decided at run time. */
  public static @Nullable Boolean accessOrder(Call call) {
    Place flag = call.argument(2);
    Type made = call.method().owner.type;
    boolean direct = Classes.isLibrary(call.method()) || made.tsym.isAnonymous();
    if (flag == null
        || !call.isConstructor()
        || !direct
        || !call.unit().isA(made, Classes.LINKED_HASH_MAP)) {
      return false;
    }
    return constValue(flag.tree(), Boolean.class);
  }
}
