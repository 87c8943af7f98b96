package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/** What a library call changes when it copies its receiver or, failing one, its first argument. */
public enum Copying {
  /** The same elements in the same order. */
  EXACT,
  REJECTS_NULLS,
  /** Keeps the order, and the first of equal elements or keys. */
  DROPS_DUPLICATES,
  DROPS_DUPLICATES_AND_REJECTS_NULLS,
  /** Drops duplicates, and orders the rest by hash. */
  HASHES,
  /** Drops duplicates, and orders the rest by comparing them. */
  SORTS,
  /** Takes the range that its further arguments give, and pads it. */
  RESIZES;

  public static final MethodTable<Copying> TABLE =
      MethodTable.<Copying>builder()
          .add(EXACT, Classes.ARRAY_LIST, "<init>(Collection) clone")
          .add(EXACT, "java.util.LinkedList", "<init>(Collection) clone")
          .add(EXACT, Classes.VECTOR, "<init>(Collection)")
          .add(EXACT, "java.util.concurrent.CopyOnWriteArrayList", "<init>(Collection)")
          .add(EXACT, Classes.COLLECTION, "toArray")
          .add(EXACT, Classes.COLLECTIONS, "list")
          .add(EXACT, Classes.LISTS, "newArrayList/1 newLinkedList/1")
          .add(EXACT, Classes.ITERABLES, "toArray(Iterable)/2")
          .add(REJECTS_NULLS, "java.util.ArrayDeque", "<init>(Collection)")
          .add(REJECTS_NULLS, Classes.LIST, "copyOf of(Array)")
          .add(REJECTS_NULLS, Classes.IMMUTABLE_LIST, "copyOf")
          .add(DROPS_DUPLICATES, "java.util.LinkedHashSet", "<init>(Collection)")
          .add(DROPS_DUPLICATES, Classes.LINKED_HASH_MAP, "<init>(Map)")
          .add(DROPS_DUPLICATES, Classes.SETS, "newLinkedHashSet/1")
          .add(DROPS_DUPLICATES, Classes.MAPS, "newLinkedHashMap/1")
          .add(DROPS_DUPLICATES_AND_REJECTS_NULLS, Classes.GUAVA + "ImmutableSet", "copyOf")
          .add(DROPS_DUPLICATES_AND_REJECTS_NULLS, Classes.GUAVA + "ImmutableMap", "copyOf(Map)")
          .add(HASHES, "java.util.HashSet", "<init>(Collection)")
          .add(HASHES, "java.util.HashMap", "<init>(Map)")
          .add(HASHES, Classes.SET, "copyOf")
          .add(HASHES, Classes.MAP, "copyOf")
          .add(HASHES, Classes.SETS, "newHashSet/1")
          .add(SORTS, "java.util.TreeSet", "<init>(Collection) <init>(SortedSet)")
          .add(SORTS, "java.util.TreeMap", "<init>(Map) <init>(SortedMap)")
          .add(RESIZES, Classes.ARRAYS, "copyOf/2 copyOfRange/3")
          .build();

  /** Collectors and terminal operations, by what they do to the elements of a stream. */
  public static final MethodTable<Copying> OF_STREAM =
      MethodTable.<Copying>builder()
          .add(EXACT, Classes.COLLECTORS, "toList")
          .add(EXACT, Classes.STREAM, "toList toArray")
          .add(EXACT, Classes.INT_STREAM, "toArray")
          .add(EXACT, Classes.LONG_STREAM, "toArray")
          .add(EXACT, Classes.DOUBLE_STREAM, "toArray")
          .add(REJECTS_NULLS, Classes.COLLECTORS, "toUnmodifiableList")
          .add(REJECTS_NULLS, Classes.IMMUTABLE_LIST, "toImmutableList")
          .add(HASHES, Classes.COLLECTORS, "toSet")
          .build();

  /** The kind of copy that a call makes, if it makes one. */
  public static @Nullable Copying of(@Nullable Call call) {
    if (call == null || call.isReference() || call.packsArguments()) {
      return null;
    }
    TreePath receiver = call.receiver();
    if (receiver != null
        && call.isNamed("clone")
        && getType(receiver.getLeaf()) instanceof Type.ArrayType) {
      return EXACT;
    }
    return Classes.isLibrary(call.method()) ? TABLE.lookup(call) : null;
  }

  /** What a copying call copies; null stands for an implicit {@code this}. */
  public static @Nullable TreePath operand(Call call) {
    return call.method().isConstructor() ? call.argument(0) : View.operand(call);
  }

  /** What a constructor does to the elements that are added later, if it keeps them all. */
  public static boolean makesPlainList(@Nullable Call call) {
    if (call == null) {
      return false;
    }
    String owner = call.method().owner.getQualifiedName().toString();
    return call.method().isConstructor()
        ? owner.equals(Classes.ARRAY_LIST) || owner.equals("java.util.LinkedList")
        : owner.equals(Classes.LISTS) && call.name().startsWith("newArrayList");
  }

  public boolean keepsOrder() {
    return this != HASHES && this != SORTS;
  }

  public boolean dropsDuplicates() {
    return this != EXACT && this != REJECTS_NULLS && this != RESIZES;
  }

  public boolean rejectsNulls() {
    return this == REJECTS_NULLS || this == DROPS_DUPLICATES_AND_REJECTS_NULLS;
  }
}
