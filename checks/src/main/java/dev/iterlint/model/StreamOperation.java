package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import org.jetbrains.annotations.Contract;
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
  /**
   * Returns the same stream, which stays usable; so does {@code unordered()} if it has no order.
   */
  CONFIGURES,
  TERMINAL,
  /** A terminal operation that may stop early. */
  SEARCHES,
  /** Turns the stream into an iterator or spliterator; nothing runs yet. */
  ESCAPES,
  CLOSES;

  public static final MethodTable<StreamOperation> TABLE =
      MethodTable.of(
          StreamOperation.class,
          """
          SOURCE
            Collection: stream parallelStream
            Arrays guava.Streams guava.FluentIterable: stream
            stream.StreamSupport: stream intStream longStream doubleStream
          ENDLESS_SOURCE
            streams: generate iterate/2
          SELECTS
            streams: filter peek distinct skip dropWhile
          TRUNCATES
            streams: limit takeWhile
          MAPS
            streams: map flatMap mapMulti
            stream.Stream: gather
            primitiveStreams: mapToObj boxed
            stream.Stream: mapToInt mapToLong mapToDouble
            stream.Stream: flatMapToInt flatMapToLong flatMapToDouble
            stream.Stream: mapMultiToInt mapMultiToLong mapMultiToDouble
            stream.IntStream: mapToLong mapToDouble asLongStream asDoubleStream
            stream.LongStream: mapToInt mapToDouble asDoubleStream
            stream.DoubleStream: mapToInt mapToLong
          BUFFERS
            streams: sorted
          CONFIGURES
            stream.BaseStream: sequential parallel onClose unordered
          TERMINAL
            streams: forEach forEachOrdered toArray reduce collect min max count
            primitiveStreams: sum average summaryStatistics
            stream.Stream: toList
          SEARCHES
            streams: anyMatch allMatch noneMatch findFirst findAny
          ESCAPES
            stream.BaseStream: iterator spliterator
          CLOSES
            stream.BaseStream: close
          """);

  public static @Nullable StreamOperation of(@Nullable Call call) {
    return TABLE.lookup(call);
  }

  @Contract("null -> false")
  public boolean matches(@Nullable Call call) {
    return of(call) == this;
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
