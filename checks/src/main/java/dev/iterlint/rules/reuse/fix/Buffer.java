package dev.iterlint.rules.reuse.fix;

import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import org.jspecify.annotations.Nullable;

/**
 * How to keep the elements of a single-use object, and how to get such an object back.
 *
 * @param type the list or array that keeps them
 * @param collect its initializer, with {@code %1$s} for the single-use object
 * @param fill a statement that must follow, if any, with {@code %2$s} for the buffer
 * @param reopen an expression of the original type, with {@code %s} for the buffer
 */
record Buffer(String type, String collect, String fill, String reopen) {
  /** Null for types that a list cannot give back, such as a {@code PeekingIterator}. */
  static @Nullable Buffer of(Type type, FixBuilder fix, SourceUnit unit) {
    String name = type.tsym.getQualifiedName().toString();
    return switch (name) {
      case Classes.INT_STREAM -> array("int", fix);
      case Classes.LONG_STREAM -> array("long", fix);
      case Classes.DOUBLE_STREAM -> array("double", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfInt" -> primitiveCursor("int", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfLong" -> primitiveCursor("long", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfDouble" -> primitiveCursor("double", fix);
      case Classes.STREAM, Classes.ITERATOR, Classes.SPLITERATOR, Classes.ENUMERATION ->
          list(name, type, fix, unit);
      default ->
          Supertypes.of(unit).is(type, Classes.ITERABLE)
              ? list(Classes.ITERABLE, type, fix, unit)
              : null;
    };
  }

  private static Buffer array(String element, FixBuilder fix) {
    return new Buffer(
        element + "[]", "%1$s.toArray()", "", fix.type(Classes.ARRAYS) + ".stream(%s)");
  }

  private static Buffer primitiveCursor(String element, FixBuilder fix) {
    String stream =
        "%s.%sStream(%s.spliteratorUnknownSize(%%1$s, %s.ORDERED), false)"
            .formatted(
                fix.type(Classes.STREAM_SUPPORT),
                element,
                fix.type(Classes.SPLITERATORS),
                fix.type(Classes.SPLITERATOR));
    return new Buffer(
        element + "[]",
        stream + ".toArray()",
        "",
        fix.type(Classes.ARRAYS) + ".stream(%s).iterator()");
  }

  private static @Nullable Buffer list(String kind, Type type, FixBuilder fix, SourceUnit unit) {
    Type element = Supertypes.of(unit).argument(type, kind, 0);
    if (element == null) {
      return null;
    }
    if (kind.equals(Classes.STREAM) || kind.equals(Classes.ENUMERATION)) {
      String list = fix.type(Classes.LIST) + "<" + fix.typeArgument(element) + ">";
      return kind.equals(Classes.ENUMERATION)
          ? new Buffer(
              list,
              fix.type(Classes.COLLECTIONS) + ".list(%1$s)",
              "",
              fix.type(Classes.COLLECTIONS) + ".enumeration(%s)")
          : new Buffer(
              list,
              unit.targetsAtLeast(16)
                  ? "%1$s.toList()"
                  : "%1$s.collect(" + fix.type(Classes.COLLECTORS) + ".toList())",
              "",
              "%s.stream()");
    }
    String list = fix.type(Classes.LIST) + "<" + fix.type(element) + ">";
    String empty = "new " + fix.type(Classes.ARRAY_LIST) + "<>()";
    return kind.equals(Classes.ITERABLE)
        ? new Buffer(list, empty, "%1$s.forEach(%2$s::add);", "%s")
        : new Buffer(
            list,
            empty,
            "%1$s.forEachRemaining(%2$s::add);",
            kind.equals(Classes.ITERATOR) ? "%s.iterator()" : "%s.spliterator()");
  }
}
