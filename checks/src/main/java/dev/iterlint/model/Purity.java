package dev.iterlint.model;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.syntax.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

  private static final String OBJECT = "java.lang.Object";

  private static final MethodTable<Purity> TABLE =
      MethodTable.<Purity>builder()
          .add(FILLS_ARRAY, Classes.STRING, "getChars getBytes/4")
          .add(FILLS_ARRAY, "java.lang.StringBuffer", "getChars")
          .add(FILLS_ARRAY, "java.lang.Character", "toChars/3")
          .add(FILLS_ARRAY, "java.lang.System", "arraycopy")
          .add(FILLS_ARRAY, Classes.COLLECTION, "toArray(Array)")
          .add(PURE, OBJECT, "<init> equals hashCode toString getClass")
          .add(PURE, "java.lang.Comparable", "compareTo")
          .add(PURE, "java.lang.CharSequence", "length isEmpty chars codePoints")
          .add(PURE, "java.lang.Throwable", "getMessage getCause")
          .add(PURE, "java.lang.Class", "getName getSimpleName isInstance isAssignableFrom")
          .add(PURE, "java.lang.System", "lineSeparator identityHashCode")
          .add(PURE, "java.nio.file.Path", "getFileName getParent resolve startsWith endsWith")
          .add(PURE, "java.io.File", "getName getPath")
          .add(PURE, Classes.QUEUE, "peek")
          .add(PURE, Classes.DEQUE, "peekFirst peekLast")
          .add(PURE, Classes.NAVIGABLE_SET, "floor ceiling lower higher")
          .add(PURE, Classes.NAVIGABLE_MAP, "floorKey ceilingKey lowerKey higherKey")
          .add(PURE, Classes.NAVIGABLE_MAP, "floorEntry ceilingEntry firstEntry lastEntry")
          .add(PURE, Classes.LIST, "of")
          .add(PURE, Classes.MAP, "entry")
          .add(PURE, Classes.ENTRY, "comparingByKey comparingByValue")
          .add(PURE, Classes.IMMUTABLE_LIST, "of builder toImmutableList")
          .add(PURE, Classes.GUAVA + "ImmutableSet", "of builder toImmutableSet")
          .add(PURE, Classes.ARRAYS, "asList")
          .add(PURE, Classes.COLLECTIONS, "emptyList emptySet emptyMap reverseOrder")
          .add(PURE, Classes.COLLECTIONS, "singleton singletonList")
          .add(PURE, Classes.LISTS, "newArrayList newLinkedList")
          .add(PURE, Classes.STREAM, "of ofNullable empty concat iterate")
          .add(PURE, Classes.INT_STREAM, "of range rangeClosed iterate")
          .add(PURE, Classes.LONG_STREAM, "of range rangeClosed iterate")
          .add(PURE, Classes.DOUBLE_STREAM, "of")
          .add(PURE, "java.util.function.Function", "identity")
          .add(PURE, "java.util.function.Predicate", "not negate and or isEqual")
          .add(VALIDATES, "java.lang.Class", "cast")
          .add(VALIDATES, "java.lang.CharSequence", "charAt subSequence")
          .add(VALIDATES, Classes.STRING, "substring codePointAt repeat")
          .add(VALIDATES, Classes.LIST, "get")
          .add(VALIDATES, Classes.SET, "of")
          .add(VALIDATES, Classes.MAP, "of")
          .add(VALIDATES, Classes.DEQUE, "getFirst getLast")
          .add(VALIDATES, Classes.SEQUENCED_COLLECTION, "getFirst getLast")
          .add(VALIDATES, Classes.SORTED_SET, "first last")
          .add(VALIDATES, Classes.SORTED_MAP, "firstKey lastKey")
          .add(VALIDATES, Classes.OPTIONAL, "get orElseThrow")
          .add(CHANGES_SUBJECT, Classes.GUAVA + "ImmutableCollection.Builder", "add addAll build")
          .add(CHANGES_SUBJECT, "java.io.PrintStream", "print println printf")
          .build();

  /** Classes whose objects never change, or that only have static functions. */
  private static final ImmutableSet<String> VALUE_CLASSES =
      ImmutableSet.<String>builder()
          .addAll(in("java.lang", "String Boolean Byte Character Short Integer Long Float Double"))
          .addAll(in("java.lang", "Number Math StrictMath Enum Record"))
          .addAll(in("java.math", "BigDecimal BigInteger"))
          .addAll(in("java.time", "Duration Instant LocalDate LocalDateTime LocalTime Period"))
          .addAll(in("java.time", "DayOfWeek Month Year YearMonth OffsetDateTime ZonedDateTime"))
          .addAll(in("java.util", "Objects Optional OptionalInt OptionalLong OptionalDouble"))
          .addAll(in("java.util", "Comparator HexFormat Locale UUID regex.Pattern"))
          .addAll(in("com.google.common.base", "Joiner Preconditions Strings"))
          .add(Classes.COLLECTORS)
          .build();

  /** Classes whose objects hold state of their own, and pass nothing on. */
  private static final ImmutableSet<String> ACCUMULATORS =
      ImmutableSet.<String>builder()
          .addAll(in("java.lang", "AbstractStringBuilder StringBuilder StringBuffer"))
          .addAll(in("java.io", "ByteArrayOutputStream StringWriter"))
          .addAll(in("java.util", "BitSet StringJoiner regex.Matcher"))
          .addAll(in("java.util", "IntSummaryStatistics LongSummaryStatistics"))
          .addAll(in("java.util", "DoubleSummaryStatistics zip.CRC32"))
          .addAll(in("java.util.concurrent.atomic", "AtomicBoolean AtomicInteger AtomicLong"))
          .add("java.util.concurrent.atomic.LongAdder", "java.nio.ByteBuffer")
          .build();

  /** Methods of value classes that ask the world, or run code that they are not given. */
  private static final ImmutableSet<String> IMPURE_NAMES =
      ImmutableSet.of("now", "random", "randomUUID", "compare", "appendTo", "setDefault");

  private static final Pattern VALIDATING_NAME =
      Pattern.compile(
          "<init>|of([A-Z].*)?|(parse|require|check|from|getAs|divide|decode|compile).*"
              + "|.*(Exact|Throw)|valueOf|mod|remainder|floorDiv|floorMod|toMap");

  private static List<String> in(String prefix, String names) {
    List<String> qualified = new ArrayList<>();
    for (String name : Splitter.on(' ').split(names)) {
      qualified.add(prefix + "." + name);
    }
    return qualified;
  }

  /** What a call can do; null if it may do anything. */
  public static @Nullable Purity of(Call call) {
    MethodSymbol method = call.method();
    if (method.owner.equals(call.unit().state().getSymtab().arrayClass)) {
      return PURE;
    }
    if (!Classes.isLibrary(method)) {
      return null;
    }
    Change change = Change.of(call);
    if (change != null && (change != Change.ACCESSES || call.isNamed("replace"))) {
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
      return method.isStatic() || method.isConstructor() ? PURE : ofAccumulator(call);
    }
    if (method.isConstructor()) {
      return Supertypes.of(call.unit())
              .is(method.owner.type, Classes.COLLECTION, Classes.MAP, "java.lang.Throwable")
          ? PURE
          : null;
    }
    return onlyReads(call) ? PURE : null;
  }

  /** Whether objects of the type never change. */
  public static boolean isValue(Type type) {
    return type.isPrimitiveOrVoid()
        || type.hasTag(TypeTag.BOT)
        || type.tsym.isEnum()
        || VALUE_CLASSES.contains(type.tsym.getQualifiedName().toString());
  }

  /** Whether objects of the type are builders, counters or buffers, which hold no elements. */
  public static boolean isAccumulator(Type type) {
    return ACCUMULATORS.contains(type.tsym.getQualifiedName().toString());
  }

  private static @Nullable Purity ofValueClass(Call call, String owner) {
    boolean comparesNumbers = call.isNamed("compare") && owner.startsWith("java.lang.");
    if (IMPURE_NAMES.contains(call.name()) && !comparesNumbers) {
      return null;
    }
    return !owner.equals(Classes.STRING) && VALIDATING_NAME.matcher(call.name()).matches()
        ? VALIDATES
        : PURE;
  }

  private static @Nullable Purity ofAccumulator(Call call) {
    boolean handsOutContent =
        call.isNamed("writeTo")
            || call.name().startsWith("append") != call.isNamed("append")
            || (call.name().startsWith("get")
                && call.method().type.getParameterTypes().stream()
                    .anyMatch(type -> type.hasTag(TypeTag.ARRAY)));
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
