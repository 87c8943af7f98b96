package dev.iterlint.rules.reuse.fix;

import static dev.iterlint.model.Classes.ARRAYS;
import static dev.iterlint.model.Classes.ARRAY_LIST;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.COLLECTORS;
import static dev.iterlint.model.Classes.DOUBLE_STREAM;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.INT_STREAM;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LONG_STREAM;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.STREAM;
import static dev.iterlint.model.Classes.STREAM_SUPPORT;

import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.SourceUnit;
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
      case INT_STREAM -> array("int", fix);
      case LONG_STREAM -> array("long", fix);
      case DOUBLE_STREAM -> array("double", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfInt" -> primitiveCursor("int", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfLong" -> primitiveCursor("long", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfDouble" -> primitiveCursor("double", fix);
      case STREAM, ITERATOR, SPLITERATOR, ENUMERATION -> list(name, type, fix, unit);
      default -> Supertypes.of(unit).is(type, ITERABLE) ? list(ITERABLE, type, fix, unit) : null;
    };
  }

  private static Buffer array(String element, FixBuilder fix) {
    return new Buffer(element + "[]", "%1$s.toArray()", "", fix.type(ARRAYS) + ".stream(%s)");
  }

  private static Buffer primitiveCursor(String element, FixBuilder fix) {
    String stream =
        "%s.%sStream(%s.spliteratorUnknownSize(%%1$s, %s.ORDERED), false)"
            .formatted(
                fix.type(STREAM_SUPPORT),
                element,
                fix.type(Classes.SPLITERATORS),
                fix.type(SPLITERATOR));
    return new Buffer(
        element + "[]", stream + ".toArray()", "", fix.type(ARRAYS) + ".stream(%s).iterator()");
  }

  private static @Nullable Buffer list(String kind, Type type, FixBuilder fix, SourceUnit unit) {
    Type element = Supertypes.of(unit).argument(type, kind, 0);
    if (element == null) {
      return null;
    }
    if (kind.equals(STREAM) || kind.equals(ENUMERATION)) {
      String list = fix.type(LIST) + "<" + fix.typeArgument(element) + ">";
      return kind.equals(ENUMERATION)
          ? new Buffer(
              list,
              fix.type(COLLECTIONS) + ".list(%1$s)",
              "",
              fix.type(COLLECTIONS) + ".enumeration(%s)")
          : new Buffer(
              list,
              unit.targetsAtLeast(16)
                  ? "%1$s.toList()"
                  : "%1$s.collect(" + fix.type(COLLECTORS) + ".toList())",
              "",
              "%s.stream()");
    }
    String list = fix.type(LIST) + "<" + fix.type(element) + ">";
    String empty = "new " + fix.type(ARRAY_LIST) + "<>()";
    return kind.equals(ITERABLE)
        ? new Buffer(list, empty, "%1$s.forEach(%2$s::add);", "%s")
        : new Buffer(
            list,
            empty,
            "%1$s.forEachRemaining(%2$s::add);",
            kind.equals(ITERATOR) ? "%s.iterator()" : "%s.spliterator()");
  }
}
