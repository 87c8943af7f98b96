package dev.iterlint.model;

import static dev.iterlint.model.Classes.ARRAYS;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.DOUBLE_STREAM;
import static dev.iterlint.model.Classes.FLUENT_ITERABLE;
import static dev.iterlint.model.Classes.INT_STREAM;
import static dev.iterlint.model.Classes.LONG_STREAM;
import static dev.iterlint.model.Classes.STREAM;
import static dev.iterlint.model.Classes.STREAMS;
import static dev.iterlint.model.Classes.STREAM_SUPPORT;

import dev.iterlint.syntax.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part that a call plays in a stream pipeline. */
public enum StreamOperation {
  /** Starts a stream over its receiver or, if it is static, its first argument. */
  SOURCE,
  /** Starts a stream that has no end of its own. */
  ENDLESS_SOURCE,
  /** Passes on some of the elements as they are. */
  SELECTS,
  /** Passes on elements as they are, and may stop early. */
  TRUNCATES,
  /** Passes on other elements. */
  MAPS,
  /** Takes in all elements before it passes one on. */
  BUFFERS,
  /** Returns the same stream, which stays usable. */
  CONFIGURES,
  TERMINAL,
  /** A terminal operation that may stop early. */
  SEARCHES,
  /** Turns the stream into an iterator or spliterator; nothing runs yet. */
  ESCAPES,
  CLOSES;

  public static final MethodTable<StreamOperation> TABLE = table();

  public static @Nullable StreamOperation of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  private static MethodTable<StreamOperation> table() {
    MethodTable.Builder<StreamOperation> rows =
        MethodTable.<StreamOperation>builder()
            .add(SOURCE, COLLECTION, "stream parallelStream")
            .add(SOURCE, ARRAYS, "stream")
            .add(SOURCE, STREAMS, "stream")
            .add(SOURCE, STREAM_SUPPORT, "stream intStream longStream doubleStream")
            .add(SOURCE, FLUENT_ITERABLE, "stream")
            .add(CONFIGURES, BASE_STREAM, "sequential parallel onClose unordered")
            .add(ESCAPES, BASE_STREAM, "iterator spliterator")
            .add(CLOSES, BASE_STREAM, "close")
            .add(
                MAPS,
                STREAM,
                "mapToInt mapToLong mapToDouble flatMapToInt flatMapToLong flatMapToDouble")
            .add(MAPS, STREAM, "mapMultiToInt mapMultiToLong mapMultiToDouble")
            .add(MAPS, INT_STREAM, "mapToLong mapToDouble asLongStream asDoubleStream")
            .add(MAPS, LONG_STREAM, "mapToInt mapToDouble asDoubleStream")
            .add(MAPS, DOUBLE_STREAM, "mapToInt mapToLong")
            .add(TERMINAL, STREAM, "toList");
    for (String stream : List.of(STREAM, INT_STREAM, LONG_STREAM, DOUBLE_STREAM)) {
      rows.add(ENDLESS_SOURCE, stream, "generate iterate/2")
          .add(SELECTS, stream, "filter peek distinct skip dropWhile")
          .add(TRUNCATES, stream, "limit takeWhile")
          .add(MAPS, stream, "map flatMap mapMulti")
          .add(BUFFERS, stream, "sorted")
          .add(TERMINAL, stream, "forEach forEachOrdered toArray reduce collect min max count")
          .add(SEARCHES, stream, "anyMatch allMatch noneMatch findFirst findAny");
      if (!stream.equals(STREAM)) {
        rows.add(MAPS, stream, "mapToObj boxed")
            .add(TERMINAL, stream, "sum average summaryStatistics");
      }
    }
    return rows.build();
  }

  public boolean isIntermediate() {
    return this == SELECTS
        || this == TRUNCATES
        || this == MAPS
        || this == BUFFERS
        || this == CONFIGURES;
  }

  /** Whether the operation sets the pipeline running. */
  public boolean runs() {
    return this == TERMINAL || this == SEARCHES;
  }
}
