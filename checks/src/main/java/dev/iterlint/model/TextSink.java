package dev.iterlint.model;

import static dev.iterlint.model.Classes.STRING;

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
      MethodTable.<TextSink>builder()
          .add(APPENDS, "java.lang.StringBuilder", "append/1")
          .add(APPENDS, "java.lang.StringBuffer", "append/1")
          .add(APPENDS, "java.io.PrintStream", "print")
          .add(APPENDS, "java.io.PrintWriter", "print")
          .add(PRINTS_LINE, "java.io.PrintStream", "println/1")
          .add(PRINTS_LINE, "java.io.PrintWriter", "println/1")
          .add(CONVERTS, STRING, "valueOf/1")
          .add(CONVERTS, "java.util.Objects", "toString/1")
          .add(CONVERTS, "java.lang.Object", "toString")
          .add(FORMATS, STRING, "format formatted")
          .add(FORMATS, "java.io.PrintStream", "format printf")
          .add(FORMATS, "java.io.PrintWriter", "format printf")
          .build();

  public static @Nullable TextSink of(@Nullable Call call) {
    return TABLE.lookup(call);
  }
}
