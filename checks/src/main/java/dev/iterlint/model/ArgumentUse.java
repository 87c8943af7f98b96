package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/** Library calls that read the collections and arrays among their arguments, and keep none. */
public enum ArgumentUse {
  /** Walks its argument once, and gives the same result for every class of collection. */
  WALKS,
  /** Reads its argument in some other way. */
  INSPECTS;

  private static final MethodTable<ArgumentUse> TABLE =
      MethodTable.<ArgumentUse>builder()
          .add(WALKS, Classes.STRING, "join")
          .add(WALKS, "com.google.common.base.Joiner", "join/1")
          .add(WALKS, Classes.COLLECTION, "addAll containsAll")
          .add(WALKS, Classes.LIST, "addAll")
          .add(WALKS, Classes.MAP, "putAll")
          .add(WALKS, Classes.COLLECTIONS, "addAll max min frequency")
          .add(WALKS, Classes.ITERABLES, "addAll")
          .add(WALKS, Classes.GUAVA + "ImmutableCollection.Builder", "addAll(Iterable)")
          .add(WALKS, Classes.ARRAYS, "toString hashCode")
          .add(INSPECTS, Classes.COLLECTION, "removeAll retainAll")
          .add(INSPECTS, Classes.COLLECTIONS, "disjoint binarySearch")
          .add(INSPECTS, Classes.ARRAYS, "equals deepToString binarySearch")
          .add(INSPECTS, Classes.STRING, "valueOf format")
          .add(INSPECTS, "java.io.PrintStream", "print println")
          .add(INSPECTS, "java.lang.StringBuilder", "append")
          .add(INSPECTS, "java.lang.System", "arraycopy")
          .build();

  public static @Nullable ArgumentUse of(Call call) {
    if (!Classes.isLibrary(call.method()) || call.isReference()) {
      return null;
    }
    if (Copying.of(call) != null) {
      return call.receiver() == null ? WALKS : INSPECTS;
    }
    ArgumentUse reader = TABLE.lookup(call);
    return reader == WALKS && call.packsArguments() ? null : reader;
  }
}
