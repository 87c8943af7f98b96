package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/** Library calls that turn any value into text. */
public enum TextSink {
  /** Adds the text of its argument to what its receiver has so far. */
  APPENDS,
  /** Writes the text of its argument as a line of its own. */
  PRINTS_LINE,
  /** Returns the text of its argument or, if it has none, its receiver. */
  CONVERTS,
  /** Puts its trailing arguments into a pattern. */
  FORMATS;

  public static final MethodTable<TextSink> TABLE =
      MethodTable.of(
          TextSink.class,
          """
          APPENDS
            java.lang.StringBuilder java.lang.StringBuffer: append/1
            java.io.PrintStream java.io.PrintWriter: print
          PRINTS_LINE
            java.io.PrintStream java.io.PrintWriter: println/1
          CONVERTS
            java.lang.String: valueOf/1
            Objects: toString/1
            java.lang.Object: toString
          FORMATS
            java.lang.String: format formatted
            java.io.PrintStream java.io.PrintWriter: format printf
          """);

  public static @Nullable TextSink of(@Nullable Call call) {
    return TABLE.lookup(call);
  }
}
