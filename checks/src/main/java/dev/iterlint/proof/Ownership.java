package dev.iterlint.proof;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is proved about the object of an expression and its views. Where {@link AccessPath} tells
 * that two expressions must denote one object, this tells that they cannot.
 *
 * @param variable the local, field or parameter that holds the object, if one does
 * @param type the type of the expression; for a view, of the object under it
 */
public record Ownership(Kind kind, @Nullable VarSymbol variable, Type type) {
  /** Where an object comes from. */
  public enum Kind {
    IMMUTABLE,
    /** Made by the running method: a temporary, or what a local holds. */
    FRESH,
    /** Made for a fresh map by {@code computeIfAbsent}; the variable holds the map. */
    FRESH_BUCKET,
    /** Held by a field that only ever gets objects made for it. */
    OWN_FIELD,
    /** Held by a method's parameter that is never assigned. */
    PARAMETER,
    /** A view that runs functions, or reads other collections, while it is read. */
    COMPUTED,
    UNKNOWN
  }

  public static Ownership of(Place expression) {
    return expression
        .unit()
        .analysis(OwnershipAnalysis.class, OwnershipAnalysis::new)
        .of(expression);
  }

  public static Ownership unknown(Type type) {
    return new Ownership(Kind.UNKNOWN, null, type);
  }

  // Written out because linking a record's own methods is slow in a JVM as short-lived as javac.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ownership owned
        && kind == owned.kind
        && Objects.equals(variable, owned.variable)
        && type.toString().equals(owned.type.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, variable);
  }

  public boolean isFresh() {
    return kind == Kind.FRESH || kind == Kind.FRESH_BUCKET;
  }

  /** Whether no code but the method's own can change the object, up to the end of a tree. */
  public boolean isConfined(Place until) {
    return kind == Kind.IMMUTABLE
        || (kind == Kind.FRESH && (variable == null || !Escapes.before(until, variable)));
  }

  /** Whether a change to one of the objects may show in the other, up to the end of a tree. */
  public boolean mayAlias(Ownership other, Place until) {
    if (kind == Kind.COMPUTED || other.kind == Kind.COMPUTED) {
      return true;
    }
    if (kind == Kind.IMMUTABLE
        || other.kind == Kind.IMMUTABLE
        || !typesOverlap(other.type, until.unit())) {
      return false;
    }
    if (variable != null && variable.equals(other.variable)) {
      return true;
    }
    return !(isOwned() && other.isOwned())
        && !isOutOfReachOf(other, until)
        && !other.isOutOfReachOf(this, until);
  }

  /**
   * Like {@link #mayAlias}, on the terms of the bug rules: a parameter has no other name, and
   * objects of unrelated types do not wrap each other unless the file shows it.
   */
  boolean mayBe(Ownership other, Place until) {
    if (kind == Kind.COMPUTED || other.kind == Kind.COMPUTED) {
      return true;
    }
    if ((variable != null && other.variable != null)
        || kind == Kind.PARAMETER
        || other.kind == Kind.PARAMETER) {
      return Objects.equals(variable, other.variable);
    }
    SourceUnit unit = until.unit();
    return mayAlias(other, until)
        && unit.types().isCastable(type, other.type)
        && (unit.isErasedSubtype(type, other.type) || unit.isErasedSubtype(other.type, type));
  }

  private boolean isOwned() {
    return isFresh() || kind == Kind.OWN_FIELD;
  }

  private boolean isOutOfReachOf(Ownership other, Place until) {
    boolean isYounger =
        isFresh()
            && other.kind == Kind.PARAMETER
            && variable != null
            && variable.owner.equals(requireNonNull(other.variable).owner);
    // The entries of a map write through to it, however they were come by.
    return isYounger || (!until.unit().isA(other.type, Classes.ENTRY) && isConfined(until));
  }

  /** Collections can wrap each other and arrays of objects; a buffer can wrap an array of bytes. */
  private boolean typesOverlap(Type other, SourceUnit unit) {
    if (holdsPrimitives(type) || holdsPrimitives(other)) {
      return unit.haveSameErasure(type, other)
          || mayWrapArray(type, unit)
          || mayWrapArray(other, unit);
    }
    return Purity.holdsNoElements(type) == Purity.holdsNoElements(other);
  }

  private static boolean holdsPrimitives(Type type) {
    return type instanceof Type.ArrayType array && array.elemtype.isPrimitive();
  }

  private static boolean mayWrapArray(Type type, SourceUnit unit) {
    return !type.hasTag(TypeTag.ARRAY)
        && (!Purity.holdsNoElements(type) || Trait.WRAPS_ARRAY.isOf(type, unit));
  }
}
