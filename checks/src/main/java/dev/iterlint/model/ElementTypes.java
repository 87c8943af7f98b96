package dev.iterlint.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The element types of arrays, collections, maps, iterators and streams. */
public final class ElementTypes {
  private ElementTypes() {}

  /** The type of the elements, or of the keys and values; none for a raw type. */
  public static List<Type> of(Place expression) {
    SourceUnit unit = expression.unit();
    Type type = expression.type();
    if (type instanceof Type.ArrayType array) {
      return List.of(array.elemtype);
    }
    Type key = unit.typeArgument(type, Classes.MAP, 0);
    if (key != null) {
      return List.of(key, requireNonNull(unit.typeArgument(type, Classes.MAP, 1)));
    }
    for (String holder :
        List.of(Classes.ITERABLE, Classes.ITERATOR, Classes.ENUMERATION, Classes.BASE_STREAM)) {
      Type element = unit.typeArgument(type, holder, 0);
      if (element != null) {
        boolean isPrimitive = holder.equals(Classes.BASE_STREAM) && !unit.isA(type, Classes.STREAM);
        return List.of(isPrimitive ? unit.types().unboxedType(element) : element);
      }
    }
    return List.of();
  }

  /** The type of what a loop over an array or {@code Iterable} gives; null for a raw type. */
  public static @Nullable Type iterated(Type type, SourceUnit unit) {
    return bound(type) instanceof Type.ArrayType array
        ? array.elemtype
        : unit.typeArgument(type, Classes.ITERABLE, 0);
  }

  /** Whether both have the very same element types, so that inference cannot tell them apart. */
  public static boolean areSame(Place one, Place other) {
    List<Type> types = of(one);
    return areAlike(one, other)
        && Iterables.all(
            Iterables.concat(types, of(other)), type -> !(type instanceof Type.CapturedType));
  }

  /** Whether both give elements of the same type to code that only takes elements out. */
  public static boolean areAlike(Place one, Place other) {
    List<Type> some = of(one);
    List<Type> others = of(other);
    if (some.isEmpty() || some.size() != others.size()) {
      return false;
    }
    for (int i = 0; i < some.size(); i++) {
      if (!one.unit().types().isSameType(bound(some.get(i)), bound(others.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a variable of the type takes each element of the source without changing its value. */
  public static boolean keepsValues(Place source, Type variable) {
    SourceUnit unit = source.unit();
    List<Type> elements = of(source);
    if (elements.size() != 1) {
      return false;
    }
    Type element = bound(elements.get(0));
    return variable.isPrimitive()
        ? unit.types().isSameType(element, variable)
        : unit.types().isAssignable(element, variable);
  }

  /** Whether a loop over the source gives its variable what the loop over the copy does. */
  public static boolean fitLoop(Place source, Place copy, VarSymbol variable) {
    return areAlike(source, copy)
        || (!source.unit().hasImplicitType(variable) && keepsValues(source, variable.type));
  }

  private static Type bound(Type type) {
    return type instanceof Type.CapturedType captured ? bound(captured.getUpperBound()) : type;
  }
}
