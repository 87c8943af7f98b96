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
      MethodTable.of(
          ArgumentUse.class,
          """
          WALKS
            java.lang.String: join
            com.google.common.base.Joiner: join/1
            Collection: addAll containsAll
            List guava.Iterables: addAll
            Map: putAll
            Collections: addAll max min frequency
            guava.ImmutableCollection.Builder: addAll(Iterable)
            Arrays: toString hashCode
          INSPECTS
            Collection: removeAll retainAll
            Collections: disjoint binarySearch
            Arrays: equals deepToString binarySearch
            java.lang.String: valueOf format
            java.io.PrintStream: print println
            java.lang.StringBuilder: append
            java.lang.System: arraycopy
          """);

  public static @Nullable ArgumentUse of(Call call) {
    if (call.isReference()) {
      return null;
    }
    if (Copying.of(call) != null) {
      return call.receiver() == null ? WALKS : INSPECTS;
    }
    ArgumentUse reader = TABLE.lookupExact(call);
    return reader == WALKS && call.packsArguments() ? null : reader;
  }
}
