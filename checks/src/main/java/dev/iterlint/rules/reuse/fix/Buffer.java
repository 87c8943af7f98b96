package dev.iterlint.rules.reuse.fix;

import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Numbers;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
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
      case Classes.INT_STREAM -> array("int", fix);
      case Classes.LONG_STREAM -> array("long", fix);
      case Classes.DOUBLE_STREAM -> array("double", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfInt" -> primitiveCursor("int", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfLong" -> primitiveCursor("long", fix);
      case Classes.PRIMITIVE_ITERATOR + ".OfDouble" -> primitiveCursor("double", fix);
      case Classes.STREAM, Classes.ITERATOR, Classes.SPLITERATOR, Classes.ENUMERATION ->
          list(name, type, fix, unit);
      default -> unit.isA(type, Classes.ITERABLE) ? list(Classes.ITERABLE, type, fix, unit) : null;
    };
  }

  /**
   * Makes an expression give the buffer, which must need no {@link #fill}, in place of its stream.
   */
  void collectInPlace(Place value, boolean isHandedOut, FixBuilder fix) {
    Place collection =
        StreamOperation.SOURCE.matches(Call.invocationAt(value)) ? Call.receiverAt(value) : null;
    // Who is handed the list in place of the result of toList() must not be able to change it.
    if (!isHandedOut && collection != null && collection.isA(Classes.COLLECTION)) {
      fix.replace(
          value, "new " + fix.type(Classes.ARRAY_LIST) + "<>(" + fix.source(collection) + ")");
    } else if (value.isInvocation() && collect.startsWith("%1$s")) {
      fix.wrap(value, "", Layout.gapBeforeNextCall(value) + collect.formatted(""));
    } else {
      fix.replace(value, collect.formatted(fix.operand(value)));
    }
  }

  /** Rewrites a use that the buffer can serve without a stream or iterator; false for any other. */
  boolean readDirectly(Place reference, String name, FixBuilder fix) {
    Call counter = Call.taking(reference);
    if (Role.COUNT_REST.matches(counter) && !type.endsWith("]") && !counter.path().isDiscarded()) {
      fix.replace(counter.path(), name + ".size()");
      return true;
    }
    Call call = Call.on(reference);
    if (call == null
        || call.isReference()
        || call.path().isDiscarded() != Role.FOR_EACH.matches(call)
        || reference.isA(Classes.ITERABLE)) {
      return false;
    }
    Place user = call.path().up();
    boolean isList = !type.endsWith("]");
    String size = name + (isList ? ".size()" : ".length");
    if (Role.COUNT.matches(call)) {
      fix.replace(call.path(), (Numbers.widthMattersAt(call.path()) ? "(long) " : "") + size);
    } else if (Role.TO_ARRAY.matches(call) && SizeTest.measuredBy(user) != null) {
      fix.replace(user, size);
    } else if (isList && Role.TO_LIST.matches(call) && !user.isLambda()) {
      fix.replace(call.path(), name);
    } else if (isList && Role.FOR_EACH.matches(call)) {
      fix.replace(call.select(), name + ".forEach");
    } else {
      return false;
    }
    return true;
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
    Type element = unit.typeArgument(type, kind, 0);
    if (element == null) {
      return null;
    }
    boolean isFilled = !kind.equals(Classes.STREAM) && !kind.equals(Classes.ENUMERATION);
    String list =
        fix.type(Classes.LIST)
            + "<"
            + (isFilled ? fix.type(element) : fix.typeArgument(element))
            + ">";
    String empty = isFilled ? "new " + fix.type(Classes.ARRAY_LIST) + "<>()" : "";
    String drain = "%1$s.forEachRemaining(%2$s::add);";
    return switch (kind) {
      case Classes.STREAM -> new Buffer(list, "%1$s" + fix.toList(), "", "%s.stream()");
      case Classes.ENUMERATION -> {
        String helper = fix.type(Classes.COLLECTIONS);
        yield new Buffer(list, helper + ".list(%1$s)", "", helper + ".enumeration(%s)");
      }
      case Classes.ITERABLE -> new Buffer(list, empty, "%1$s.forEach(%2$s::add);", "%s");
      case Classes.ITERATOR -> new Buffer(list, empty, drain, "%s.iterator()");
      default -> new Buffer(list, empty, drain, "%s.spliterator()");
    };
  }
}
