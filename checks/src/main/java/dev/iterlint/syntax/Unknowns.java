package dev.iterlint.syntax;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.util.Log;
import java.util.List;

/** What a missing class leaves open. In code that compiles, nothing is unknown. */
public final class Unknowns {
  private Unknowns() {}

  /** Without an error there is nothing to look for, which spares an ordinary build the work. */
  public static boolean mayBeIn(SourceUnit unit) {
    return Log.instance(unit.state().context).nerrors > 0;
  }

  /** Whether the type or one of its parts did not resolve. */
  public static boolean areIn(Type type) {
    if (type instanceof Type.ArrayType array) {
      return areIn(array.elemtype);
    }
    if (type instanceof Type.CapturedType captured) {
      return captured.wildcard.type.hasTag(TypeTag.ERROR);
    }
    if (type instanceof Type.WildcardType wildcard) {
      return wildcard.type != null && areIn(wildcard.type);
    }
    return type.hasTag(TypeTag.ERROR)
        || type.isErroneous()
        || (type.hasTag(TypeTag.CLASS)
            && type.getTypeArguments().stream().anyMatch(Unknowns::areIn));
  }

  /** Whether an object of the type may be of any class, since that or a supertype is missing. */
  public static boolean hideClassOf(Type type, SourceUnit unit) {
    return type.hasTag(TypeTag.ERROR)
        || (mayBeIn(unit)
            && Supertypes.of(unit).all(type).values().stream().anyMatch(Unknowns::lacksSupertype));
  }

  /** Whether a class that this one names as its superclass or interface is missing. */
  public static boolean lacksSupertype(ClassSymbol symbol) {
    if (!(symbol.type instanceof Type.ClassType type)) {
      return false;
    }
    boolean lacks = type.supertype_field != null && type.supertype_field.hasTag(TypeTag.ERROR);
    for (Type each :
        type.all_interfaces_field == null ? List.<Type>of() : type.all_interfaces_field) {
      lacks |= each.hasTag(TypeTag.ERROR);
    }
    return lacks;
  }
}
