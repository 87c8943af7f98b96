package dev.iterlint.rules.deref;

import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Lookup;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Unknowns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether values of two types are meant to meet, directly or one level apart. */
public final class TypeFit {
  private static final int DEEPEST_ARGUMENT = 3;

  private final SourceUnit unit;
  private final Types types;

  private TypeFit(SourceUnit unit) {
    this.unit = unit;
    this.types = unit.types();
  }

  public static TypeFit of(SourceUnit unit) {
    return unit.analysis(TypeFit.class, TypeFit::new);
  }

  /** The simple name of a type's class, for a message. */
  public static String name(Type type, SourceUnit unit) {
    Type plain = of(unit).uncaptured(type);
    return plain instanceof Type.ArrayType array
        ? name(array.elemtype, unit) + "[]"
        : plain.tsym.getSimpleName().toString();
  }

  /** Whether one is a kind of the other, once boxed. A type variable fits only its bounds. */
  public boolean fits(Type one, Type other) {
    return fits(one, other, 0);
  }

  private boolean fits(Type one, Type other, int depth) {
    Type left = boxed(one);
    Type right = boxed(other);
    if (isAnything(left) || isAnything(right) || depth > DEEPEST_ARGUMENT) {
      return true;
    }
    if (left.hasTag(TypeTag.TYPEVAR) || right.hasTag(TypeTag.TYPEVAR)) {
      return types.isSubtype(left, right)
          || types.isSubtype(right, left)
          || fitsBound(left, right, depth)
          || fitsBound(right, left, depth);
    }
    if (left instanceof Type.ArrayType array) {
      return right instanceof Type.ArrayType peer
          ? fits(array.elemtype, peer.elemtype, depth + 1)
          : types.isSubtype(left, right);
    }
    if (right instanceof Type.ArrayType) {
      return types.isSubtype(right, left);
    }
    return isKindOf(left, right, depth) || isKindOf(right, left, depth);
  }

  private boolean fitsBound(Type variable, Type other, int depth) {
    return variable instanceof Type.TypeVar bounded
        && !isAnything(bounded.getUpperBound())
        && fits(bounded.getUpperBound(), other, depth + 1);
  }

  private boolean isKindOf(Type special, Type general, int depth) {
    if (general.isCompound()) {
      return types.directSupertypes(general).stream()
          .allMatch(part -> fits(special, part, depth + 1));
    }
    Type seen = types.asSuper(special, general.tsym);
    if (seen == null) {
      return false;
    }
    List<Type> own = seen.getTypeArguments();
    List<Type> asked = general.getTypeArguments();
    for (int i = 0; i < Math.min(own.size(), asked.size()); i++) {
      if (!fits(own.get(i), asked.get(i), depth + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Like {@link #fits}, but not just because a side could be anything. */
  public boolean fitsExactly(Type one, Type other) {
    return !isAnything(boxed(one)) && !isAnything(boxed(other)) && fits(one, other);
  }

  /** The contents of a holder that could be compared with the other type. */
  public List<Content> contentsFitting(Type holder, Type other) {
    List<Content> all = Content.of(holder, unit);
    List<Content> fitting = new ArrayList<>();
    for (Content content : all) {
      if (fitsExactly(content.type(), other)
          || (all.size() == 1 && widens(other, content.type()))) {
        fitting.add(content);
      }
    }
    return fitting;
  }

  /** An AtomicLong is compared with 0 as readily as with 0L. */
  private static boolean widens(Type number, Type content) {
    return number.hasTag(TypeTag.INT)
        && (content.hasTag(TypeTag.LONG) || content.hasTag(TypeTag.DOUBLE));
  }

  /** Whether the first is an array or collection with elements like the second. */
  public boolean contains(Type container, Type element) {
    Type held = elementOf(container);
    return held != null && fitsExactly(held, element);
  }

  public @Nullable Type elementOf(@Nullable Type container) {
    return container == null || unit.isA(container, Classes.PATH)
        ? null
        : ElementTypes.iterated(container, unit);
  }

  /** Whether two types that do not fit are both numbers, or are a String and other text. */
  boolean differInRepresentation(Type one, Type other) {
    return (primitive(one).isNumeric() && primitive(other).isNumeric())
        || (unit.isA(one, Classes.STRING) && isText(other))
        || (unit.isA(other, Classes.STRING) && (isText(one) || primitive(one).hasTag(TypeTag.INT)));
  }

  public boolean isText(Type type) {
    return unit.isA(type, Classes.CHAR_SEQUENCE, Classes.PATH)
        || primitive(type).hasTag(TypeTag.CHAR);
  }

  /** A CharSequence fits a String, but equals one only if it happens to be one. */
  boolean mayBeOtherText(Comparison comparison) {
    return (isCharSequence(comparison.given().type())
            && unit.isA(comparison.wanted(), Classes.STRING))
        || (comparison.isEquality()
            && isCharSequence(comparison.wanted())
            && unit.isA(comparison.given().type(), Classes.STRING));
  }

  public boolean isCharSequence(Type type) {
    return Classes.is(ASTHelpers.getUpperBound(type, types), Classes.CHAR_SEQUENCE);
  }

  /** Whether a collection of something else is asked to remove an Integer. */
  public boolean isPositionForElement(Comparison comparison) {
    Type given = comparison.given().type();
    return comparison.kind() == Lookup.ELEMENT
        && comparison.removes()
        && primitive(given).hasTag(TypeTag.INT)
        && !types.isCastable(boxed(given), types.erasure(boxed(comparison.wanted())));
  }

  /** The primitive that a type is or boxes; a type with no tag of a primitive otherwise. */
  public Type primitive(Type type) {
    return type.isPrimitive() ? type : types.unboxedType(ASTHelpers.getUpperBound(type, types));
  }

  public Type boxed(Type type) {
    return types.boxedTypeOrType(uncaptured(type));
  }

  private Type uncaptured(Type type) {
    return type instanceof Type.CapturedType captured
        ? uncaptured(captured.getUpperBound())
        : types.wildUpperBound(type);
  }

  private boolean isAnything(Type type) {
    return type.hasTag(TypeTag.BOT)
        || Unknowns.hideClassOf(type, unit)
        || type.tsym == null
        || type.tsym.equals(unit.state().getSymtab().objectType.tsym);
  }
}
