package dev.iterlint.model;

import com.google.common.collect.ImmutableSet;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of the library classes that more than one table or rule speaks of. */
public final class Classes {
  public static final String ITERABLE = "java.lang.Iterable";
  public static final String OBJECT = "java.lang.Object";
  public static final String STRING = "java.lang.String";
  public static final String CHAR_SEQUENCE = "java.lang.CharSequence";
  public static final String COMPARATOR = "java.util.Comparator";
  public static final String ENUM = "java.lang.Enum";
  public static final String FUNCTION = "java.util.function.Function";
  public static final String LINKED_LIST = "java.util.LinkedList";
  public static final String IDENTITY_HASH_MAP = "java.util.IdentityHashMap";
  public static final String ILLEGAL_STATE = "java.lang.IllegalStateException";
  public static final String NO_SUCH_ELEMENT = "java.util.NoSuchElementException";
  public static final String CALLABLE = "java.util.concurrent.Callable";
  public static final String SPLITERATORS = "java.util.Spliterators";
  public static final String MATH = "java.lang.Math";
  public static final String DOUBLE = "java.lang.Double";
  public static final String FLOAT = "java.lang.Float";
  public static final String PATHS = "java.nio.file.Paths";
  public static final String BOOLEAN = "java.lang.Boolean";
  public static final String PATH = "java.nio.file.Path";
  public static final String OBJECTS = "java.util.Objects";
  public static final String PRIMITIVE_ITERATOR = "java.util.PrimitiveIterator";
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
  public static final String NAVIGABLE_SET = "java.util.NavigableSet";
  public static final String OPTIONAL = "java.util.Optional";
  public static final String QUEUE = "java.util.Queue";
  public static final String SET = "java.util.Set";
  public static final String SPLITERATOR = "java.util.Spliterator";
  public static final String SUPPLIER = "java.util.function.Supplier";
  public static final String BASE_STREAM = "java.util.stream.BaseStream";
  public static final String STREAM = "java.util.stream.Stream";
  public static final String INT_STREAM = "java.util.stream.IntStream";
  public static final String LONG_STREAM = "java.util.stream.LongStream";
  public static final String DOUBLE_STREAM = "java.util.stream.DoubleStream";
  public static final String STREAM_SUPPORT = "java.util.stream.StreamSupport";
  public static final String COLLECTORS = "java.util.stream.Collectors";

  public static final String SEQUENCED_COLLECTION = "java.util.SequencedCollection";

  public static final String GUAVA = "com.google.common.collect.";
  public static final String IMMUTABLE_LIST = GUAVA + "ImmutableList";
  public static final String LISTS = GUAVA + "Lists";
  public static final String MULTIMAP = GUAVA + "Multimap";
  public static final String MULTISET = GUAVA + "Multiset";
  public static final String BI_MAP = GUAVA + "BiMap";
  public static final String TABLE = GUAVA + "Table";

  private Classes() {}

  /**
   * The qualified names of the classes in a table's row. A name is relative to {@code java.util}
   * unless it starts with a top-level domain or with {@code java}; {@code guava} and {@code graph}
   * are Guava's collection and graph packages, and {@code streams}, {@code primitiveStreams} and
   * {@code optionals} are groups.
   */
  static List<String> named(String names) {
    List<String> qualified = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      qualified.addAll(
          switch (name.substring(0, name.indexOf('.') < 0 ? name.length() : name.indexOf('.'))) {
            case "streams" -> List.of(STREAM, INT_STREAM, LONG_STREAM, DOUBLE_STREAM);
            case "primitiveStreams" -> List.of(INT_STREAM, LONG_STREAM, DOUBLE_STREAM);
            case "optionals" -> named("Optional OptionalInt OptionalLong OptionalDouble");
            case "guava" -> List.of(GUAVA + name.substring("guava.".length()));
            case "graph" -> List.of("com.google.common." + name);
            case "java", "javax", "jakarta", "com", "org", "io", "net" -> List.of(name);
            default -> List.of("java.util." + name);
          });
    }
    return qualified;
  }

  static ImmutableSet<String> listing(String rows) {
    return ImmutableSet.copyOf(named(rows.strip().replace('\n', ' ')));
  }

  /** Whether the JDK or Guava declares the symbol, so that the tables may speak for it. */
  public static boolean isLibrary(Symbol symbol) {
    String name = symbol.packge().getQualifiedName().toString();
    return name.startsWith("java.") || name.startsWith("com.google.common.");
  }

  /** Whether the type is of that very class, and not of a subtype. */
  public static boolean is(Type type, String className) {
    return type.tsym != null && type.tsym.getQualifiedName().contentEquals(className);
  }

  /** Whether the class is {@code Optional} or one of its primitive variants. */
  public static boolean isOptional(@Nullable Symbol type) {
    return type != null && type.getQualifiedName().toString().startsWith(OPTIONAL);
  }

  /** Whether the type is one of the JDK's general functional interfaces. */
  public static boolean isFunction(Type type) {
    return type.tsym.getQualifiedName().toString().startsWith("java.util.function.");
  }

  /** Whether the call is an enum's {@code values()}, which javac writes. */
  public static boolean isEnumValues(Call call) {
    return call.isStatic()
        && call.method().owner.isEnum()
        && call.isNamed("values")
        && call.arity() == 0;
  }

  public static boolean isEnumValueOf(Call call) {
    return call.isStatic()
        && call.method().owner.isEnum()
        && call.isNamed("valueOf")
        && call.arity() == 1;
  }
}
