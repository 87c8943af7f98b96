package dev.iterlint.effects;

/**
 * What code does to an iterator, a stream or a source of them: the vocabulary of {@link
 * UseAnalysis}.
 */
public enum Use {
  /** Reads an iterator to its end. */
  DRAINS,
  /** Reads an iterator to its end, and throws the elements away. */
  DISCARDS,
  /** Reads an iterator until it has reason to stop, or else to its end. */
  SEARCHES,
  /** Reads some elements of an iterator. */
  ADVANCES,
  /** Changes a collection through its iterator. */
  WRITES,
  /** May give an iterator elements again. */
  REWINDS,
  /** Applies an intermediate or terminal operation to a stream. */
  SPENDS,
  CLOSES,
  /** Reads an {@code Iterable} to its end. */
  TRAVERSES,
  /** Takes an iterator from an {@code Iterable}, or a stream or iterator from a supplier. */
  OPENS,
  /** Hands an iterator or stream to the caller. */
  RETURNS
}
