package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.GUAVA;
import static dev.iterlint.model.Classes.LINKED_HASH_MAP;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LISTS;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Classes.MAPS;
import static dev.iterlint.model.Classes.SET;
import static dev.iterlint.model.Classes.SETS;
import static dev.iterlint.model.Classes.STREAM;
import static dev.iterlint.model.Classes.VECTOR;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the class of a collection, or the factory that made it, says about its behaviour. */
public enum Trait {
  /** Made for several threads; its iterators survive any change. */
  CONCURRENT,
  /** Not thread-safe, but its iterators survive any change. */
  WEAKLY_CONSISTENT,
  /** Guards each call with a lock, which hints at other threads. */
  SYNCHRONIZED,
  IMMUTABLE,
  /** A map in which a lookup moves the entry to the end. */
  ACCESS_ORDERED,
  /** Hands out one iterator only. */
  ONE_SHOT;

  static final ImmutableMap<String, Trait> BY_CLASS =
      ImmutableMap.<String, Trait>builder()
          .put("java.util.concurrent.BlockingQueue", CONCURRENT)
          .put("java.util.concurrent.ConcurrentHashMap.KeySetView", CONCURRENT)
          .put("java.util.concurrent.ConcurrentLinkedDeque", CONCURRENT)
          .put("java.util.concurrent.ConcurrentLinkedQueue", CONCURRENT)
          .put("java.util.concurrent.ConcurrentMap", CONCURRENT)
          .put("java.util.concurrent.ConcurrentSkipListSet", CONCURRENT)
          .put("java.util.concurrent.CopyOnWriteArrayList", CONCURRENT)
          .put("java.util.concurrent.CopyOnWriteArraySet", CONCURRENT)
          .put("java.util.Properties", CONCURRENT)
          .put(GUAVA + "ConcurrentHashMultiset", CONCURRENT)
          .put("java.util.EnumMap", WEAKLY_CONSISTENT)
          .put("java.util.EnumSet", WEAKLY_CONSISTENT)
          .put(GUAVA + "ArrayTable", WEAKLY_CONSISTENT)
          .put("java.util.Hashtable", SYNCHRONIZED)
          .put(VECTOR, SYNCHRONIZED)
          .put(GUAVA + "ImmutableCollection", IMMUTABLE)
          .put(GUAVA + "ImmutableMap", IMMUTABLE)
          .put(GUAVA + "ImmutableMultimap", IMMUTABLE)
          .put(GUAVA + "ImmutableTable", IMMUTABLE)
          .put("java.nio.file.DirectoryStream", ONE_SHOT)
          .buildOrThrow();

  static final MethodTable<Trait> BY_FACTORY =
      MethodTable.<Trait>builder()
          .add(CONCURRENT, SETS, "newConcurrentHashSet newCopyOnWriteArraySet")
          .add(CONCURRENT, LISTS, "newCopyOnWriteArrayList")
          .add(CONCURRENT, MAPS, "newConcurrentMap")
          .add(CONCURRENT, "java.util.concurrent.ConcurrentHashMap", "newKeySet")
          .add(WEAKLY_CONSISTENT, "java.util.EnumSet", "allOf copyOf noneOf of")
          .add(
              SYNCHRONIZED,
              COLLECTIONS,
              "synchronizedCollection synchronizedList synchronizedMap synchronizedSet")
          .add(SYNCHRONIZED, COLLECTIONS, "synchronizedSortedMap synchronizedSortedSet")
          .add(SYNCHRONIZED, COLLECTIONS, "synchronizedNavigableMap synchronizedNavigableSet")
          .add(
              SYNCHRONIZED,
              GUAVA + "Multimaps",
              "synchronizedMultimap synchronizedListMultimap synchronizedSetMultimap")
          .add(IMMUTABLE, LIST, "of copyOf")
          .add(IMMUTABLE, SET, "of copyOf")
          .add(IMMUTABLE, MAP, "of ofEntries copyOf")
          .add(
              IMMUTABLE,
              COLLECTIONS,
              "emptyList emptySet emptyMap nCopies singleton singletonList singletonMap")
          .add(IMMUTABLE, STREAM, "toList")
          .build();

  /** The traits that an expression shows by itself: by its type, or as a call to a factory. */
  public static Set<Trait> shownBy(TreePath expression) {
    SourceUnit unit = SourceUnit.of(expression);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Call call = Call.at(expression);
    Type type =
        call != null && call.isReference() && call.method().isConstructor()
            ? call.method().owner.type
            : getType(expression.getLeaf());
    for (String supertype : Supertypes.of(unit).all(type).keySet()) {
      Trait trait = BY_CLASS.get(supertype);
      if (trait != null) {
        traits.add(trait);
      }
    }
    Trait made = BY_FACTORY.lookup(call);
    if (made != null) {
      traits.add(made);
    }
    if (call != null
        && isNamedAsConcurrent(call)
        && unit.index().declaration(call.method()) == null) {
      traits.add(CONCURRENT);
    }
    if (call != null && Boolean.TRUE.equals(accessOrder(call))) {
      traits.add(ACCESS_ORDERED);
    }
    return traits;
  }

  /** Many projects have factories and classes of their own, named after those of the JDK. */
  private static boolean isNamedAsConcurrent(Call call) {
    MethodSymbol method = call.method();
    if (!(method.isStatic() || method.isConstructor()) || Classes.isLibrary(method)) {
      return false;
    }
    String name = Ascii.toLowerCase(method.owner.name + "." + method.name);
    return name.contains("concurrent") || name.contains("copyonwrite");
  }

  /** The factories that {@link #shownBy} knows, by name. */
  public static Set<String> factoryNames() {
    return BY_FACTORY.names();
  }

  /** Whether a constructor call asks for access order; null if that is decided at run time. */
  public static @Nullable Boolean accessOrder(Call call) {
    TreePath flag = call.argument(2);
    Type made = call.method().owner.type;
    boolean direct = Classes.isLibrary(call.method()) || made.tsym.isAnonymous();
    if (flag == null
        || !call.method().isConstructor()
        || !direct
        || !Supertypes.of(call.unit()).is(made, LINKED_HASH_MAP)) {
      return false;
    }
    return constValue(flag.getLeaf(), Boolean.class);
  }
}
