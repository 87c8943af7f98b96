package dev.iterlint.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.syntax.Call;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Library calls whose whole effect is known, apart from the functions that they are given and the
 * {@code equals}, {@code hashCode}, {@code compareTo} and {@code toString} of their arguments.
 */
public enum Purity {
  /** Changes nothing. */
  PURE,
  /** Changes nothing, but throws on input that it does not like. */
  VALIDATES,
  /** Changes its receiver or, if it is static, its first argument; and nothing else. */
  CHANGES_SUBJECT,
  /** May change any array that it is given. */
  FILLS_ARRAY;

  private static final MethodTable<Purity> TABLE =
      MethodTable.of(
          Purity.class,
          """
          FILLS_ARRAY
            java.lang.String: getChars getBytes/4
            java.lang.StringBuffer: getChars
            java.lang.Character: toChars/3
            java.lang.System: arraycopy
            Collection: toArray(Array)
          PURE
            java.lang.Object: <init> equals hashCode toString getClass
            java.lang.Record: <init>
            java.lang.Comparable: compareTo
            java.lang.Number: doubleValue floatValue intValue longValue
            java.lang.CharSequence: length isEmpty chars codePoints
            java.lang.Throwable: getMessage getCause
            java.lang.Class: getName getSimpleName isInstance isAssignableFrom
            java.lang.System: lineSeparator identityHashCode
            java.nio.file.Path: getFileName getParent
            java.io.File: getName getPath
            Queue: peek
            Deque: peekFirst peekLast
            NavigableSet: floor ceiling lower higher
            NavigableMap: floorKey ceilingKey lowerKey higherKey
            NavigableMap: floorEntry ceilingEntry firstEntry lastEntry
            List stream.DoubleStream: of
            Map: entry
            Map.Entry: comparingByKey comparingByValue
            guava.ImmutableList: of builder toImmutableList
            guava.ImmutableSet: of builder toImmutableSet
            Arrays: asList
            Collections: emptyList emptySet emptyMap reverseOrder
            Collections: singleton singletonList
            guava.Lists: newArrayList newLinkedList
            stream.Stream: of ofNullable empty concat iterate
            stream.IntStream stream.LongStream: of range rangeClosed iterate
            function.Function: identity
            function.Predicate: not negate and or isEqual
          VALIDATES
            java.lang.Class: cast
            java.lang.CharSequence: charAt subSequence
            java.nio.file.Path: resolve startsWith endsWith
            List: get
            Set Map: of
            Deque SequencedCollection: getFirst getLast
            SortedSet: first last
            SortedMap: firstKey lastKey
            Optional: get orElseThrow
          CHANGES_SUBJECT
            guava.ImmutableCollection.Builder: add addAll build
            java.io.PrintStream: print println printf
          """);

  /** Calls that no proof can rely on, but that do no harm when repeated. */
  private static final MethodTable<Boolean> PRESUMED =
      MethodTable.listing(
          """
          java.lang.Iterable Arrays: spliterator
          Collections: enumeration nCopies
          Vector: elements
          guava.Iterators: forArray
          primitiveStreams: empty concat iterate
          Comparator: compare
          Dictionary: keys elements
          Properties: getProperty propertyNames stringPropertyNames
          zip.ZipFile: entries stream
          java.nio.file.Path: of iterator normalize relativize subpath toAbsolutePath toFile
          com.google.common.base.Splitter: on omitEmptyStrings trimResults split splitToList
          com.google.common.base.Splitter: splitToStream
          """);

  /** Calls that pass objects on without comparing, hashing or printing them. */
  private static final MethodTable<Boolean> BLIND =
      MethodTable.listing(
          """
          Collection: isEmpty
          List: add addAll of set
          ArrayList LinkedList: <init>
          Comparator: comparingDouble comparingInt comparingLong reversed
          Objects: isNull nonNull
          Optional: empty filter flatMap get isEmpty isPresent map of ofNullable orElse stream
          function.Function: identity
          function.Predicate: and negate not or
          stream.Collectors: counting joining toList toUnmodifiableList
          stream.Stream: concat of
          guava.ImmutableList: toImmutableList
          """);

  /** The methods that library code may call on whatever it is given. */
  public static final ImmutableList<String> IMPLICIT_METHODS =
      ImmutableList.of("toString", "equals", "hashCode", "compareTo");

  /** Classes whose objects never change, or that only have static functions. */
  static final ImmutableSet<String> VALUE_CLASSES =
      Classes.listing(
          """
          java.lang.String java.lang.Boolean java.lang.Byte java.lang.Character java.lang.Short
          java.lang.Integer java.lang.Long java.lang.Float java.lang.Double
          java.lang.Math java.lang.StrictMath java.lang.Enum
          java.math.BigDecimal java.math.BigInteger java.time.Duration java.time.Instant
          java.time.LocalDate java.time.LocalDateTime java.time.LocalTime java.time.Period
          java.time.DayOfWeek java.time.Month java.time.Year java.time.YearMonth
          java.time.OffsetDateTime java.time.ZonedDateTime
          Objects optionals Comparator HexFormat Locale UUID regex.Pattern stream.Collectors
          com.google.common.base.Joiner com.google.common.base.Preconditions
          com.google.common.base.Strings
          """);

  /** Classes whose objects hold state of their own, and pass nothing on. */
  static final ImmutableSet<String> ACCUMULATORS =
      Classes.listing(
          """
          java.lang.AbstractStringBuilder java.lang.StringBuilder java.lang.StringBuffer
          java.io.ByteArrayOutputStream java.io.StringWriter java.nio.ByteBuffer
          BitSet StringJoiner regex.Matcher zip.CRC32
          IntSummaryStatistics LongSummaryStatistics DoubleSummaryStatistics
          concurrent.atomic.AtomicBoolean concurrent.atomic.AtomicInteger
          concurrent.atomic.AtomicLong concurrent.atomic.LongAdder
          """);

  /** Methods of value classes that ask the world, or run code that they are not given. */
  private static final ImmutableSet<String> IMPURE_NAMES =
      ImmutableSet.of("now", "random", "randomUUID", "compare", "appendTo", "setDefault");

  /** What a call can do; null if it may do anything. */
  public static @Nullable Purity of(Call call) {
    MethodSymbol method = call.method();
    if (method.owner.equals(call.unit().state().getSymtab().arrayClass)) {
      return PURE;
    }
    if (!Classes.isLibrary(method)) {
      return TABLE.lookupExact(call);
    }
    Change change = Change.of(call);
    if (Role.DRAIN_TO.matches(call)) {
      return null;
    }
    if (change != null && (change != Change.ACCESSES || Role.REPLACE_IF_PRESENT.matches(call))) {
      return CHANGES_SUBJECT;
    }
    Purity listed = TABLE.lookup(call);
    if (listed != null) {
      return listed;
    }
    String owner = method.owner.getQualifiedName().toString();
    if (VALUE_CLASSES.contains(owner)) {
      return ofValueClass(call, owner);
    }
    if (ACCUMULATORS.contains(owner)) {
      return method.isStatic() || method.isConstructor() ? reading(call) : ofAccumulator(call);
    }
    if (method.isConstructor()) {
      return call.unit()
              .isA(method.owner.type, Classes.COLLECTION, Classes.MAP, "java.lang.Throwable")
          ? reading(call)
          : null;
    }
    return onlyReads(call) ? reading(call) : null;
  }

  /** Whether a call of unknown purity, such as a project's own {@code size()}, is meant to read. */
  public static boolean isPresumed(Call call) {
    return Access.of(call) != null
        || StreamOperation.of(call) != null
        || Consumption.of(call) == Consumption.WRAPS
        || PRESUMED.lookup(call) != null;
  }

  /** Whether objects of the type never change. */
  public static boolean isValue(Type type) {
    return type.isPrimitiveOrVoid()
        || type.hasTag(TypeTag.BOT)
        || type.tsym.isEnum()
        || VALUE_CLASSES.contains(type.tsym.getQualifiedName().toString());
  }

  /** Whether nothing that an object of the type holds can change either. */
  public static boolean isDeeplyValue(Type type) {
    return isDeeplyValue(type, new HashSet<>());
  }

  private static boolean isDeeplyValue(Type type, Set<Symbol> seen) {
    if (type instanceof Type.CapturedType captured) {
      return isDeeplyValue(captured.getUpperBound(), seen);
    }
    boolean isRecordOfValues =
        type.tsym instanceof ClassSymbol record
            && record.getKind() == ElementKind.RECORD
            && (!seen.add(record)
                || record.getRecordComponents().stream()
                    .allMatch(part -> isDeeplyValue(part.type, seen)));
    return isRecordOfValues
        || (isValue(type)
            && type.getTypeArguments().stream().allMatch(part -> isDeeplyValue(part, seen)));
  }

  /**
   * Whether a call may run the {@link #IMPLICIT_METHODS} of what its operands or its result hold.
   */
  public static boolean looksInside(Call call) {
    if (StreamOperation.of(call) != null) {
      return Role.DISTINCT.matches(call) || (Role.SORTED.matches(call) && call.arity() == 0);
    }
    Access access = Access.of(call);
    if (access != null) {
      return Lookup.of(call) != null || Role.CONTAINS_ALL.matches(call);
    }
    Copying copying = Copying.of(call);
    return copying != null
        ? copying.dropsDuplicates()
        : View.TABLE.lookup(call) == null
            && Callback.of(call) == null
            && BLIND.lookup(call) == null;
  }

  /** Whether objects of the type are builders, counters or buffers, which hold no elements. */
  public static boolean isAccumulator(Type type) {
    return ACCUMULATORS.contains(type.tsym.getQualifiedName().toString());
  }

  /** Whether a library call is one link in a chain on a builder or buffer. */
  public static boolean returnsReceiver(Call call) {
    Type returned = call.method().getReturnType();
    return !call.isStatic()
        && returned.tsym != null
        && (returned.tsym.equals(call.method().owner) || Role.BACKING_ARRAY.matches(call))
        && of(call) == CHANGES_SUBJECT;
  }

  /** Whether objects of the type hold text or numbers, and so cannot back a collection. */
  public static boolean holdsNoElements(Type type) {
    return isAccumulator(type)
        || Classes.is(type, "java.io.PrintStream")
        || Classes.is(type, Classes.CHAR_SEQUENCE);
  }

  private static @Nullable Purity ofValueClass(Call call, String owner) {
    boolean comparesNumbers = call.isNamed("compare") && owner.startsWith("java.lang.");
    if (IMPURE_NAMES.contains(call.name()) && !comparesNumbers) {
      return null;
    }
    return reading(call);
  }

  private static Purity reading(Call call) {
    return NeverThrows.holdsFor(call) ? PURE : VALIDATES;
  }

  private static @Nullable Purity ofAccumulator(Call call) {
    boolean handsOutContent =
        call.isNamed("writeTo")
            || call.name().startsWith("append") != call.isNamed("append")
            || (call.name().startsWith("get")
                && call.parameterTypes().stream().anyMatch(type -> type.hasTag(TypeTag.ARRAY)));
    return handsOutContent ? null : CHANGES_SUBJECT;
  }

  private static boolean onlyReads(Call call) {
    Access access = Access.of(call);
    if (access != null) {
      return access != Access.CONTENT;
    }
    StreamOperation operation = StreamOperation.of(call);
    if (operation != null) {
      return operation != StreamOperation.CLOSES && operation != StreamOperation.CONFIGURES;
    }
    return View.TABLE.lookup(call) != null
        || Copying.TABLE.lookup(call) != null
        || Callback.of(call) != null
        || ArgumentUse.of(call) != null;
  }
}
