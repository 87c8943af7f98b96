package dev.iterlint.syntax;

import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Subtype tests by class name. They load no class, so asking about absent Guava costs nothing. */
public final class Supertypes {
  private final Types types;
  private final Map<TypeSymbol, Map<String, ClassSymbol>> byType = new HashMap<>();

  private Supertypes(SourceUnit unit) {
    this.types = unit.types();
  }

  public static Supertypes of(SourceUnit unit) {
    return unit.analysis(
        Supertypes.class, each -> each.sharedAnalysis(Supertypes.class, Supertypes::new));
  }

  /** Whether the type is, extends or implements one of the named classes. */
  public boolean is(@Nullable Type type, String... classNames) {
    Map<String, ClassSymbol> all = all(type);
    for (String name : classNames) {
      if (all.containsKey(name)) {
        return true;
      }
    }
    return false;
  }

  /** A type argument of the type seen as the named supertype; null if it is raw or no subtype. */
  public @Nullable Type argument(@Nullable Type type, String className, int index) {
    ClassSymbol owner = all(type).get(className);
    Type seen =
        owner == null
            ? null
            : types.asSuper(types.capture(ASTHelpers.getUpperBound(type, types)), owner);
    return seen == null || seen.getTypeArguments().size() <= index
        ? null
        : seen.getTypeArguments().get(index);
  }

  /** The type's class and all its supertypes, by qualified name. */
  public Map<String, ClassSymbol> all(@Nullable Type type) {
    if (type == null
        || !(type.hasTag(TypeTag.CLASS)
            || type.hasTag(TypeTag.TYPEVAR)
            || type.hasTag(TypeTag.WILDCARD))) {
      return Map.of();
    }
    Type bound = ASTHelpers.getUpperBound(type, types);
    Map<String, ClassSymbol> all = byType.get(bound.tsym);
    if (all == null) {
      all = new HashMap<>();
      for (Type each : bound.hasTag(TypeTag.ARRAY) ? List.<Type>of() : closure(bound.tsym)) {
        if (each.tsym instanceof ClassSymbol symbol) {
          all.put(symbol.getQualifiedName().toString(), symbol);
        }
      }
      byType.put(bound.tsym, all);
    }
    return all;
  }

  /** A supertype that javac never needed can be missing from the class path. */
  private List<Type> closure(TypeSymbol type) {
    try {
      return types.closure(type.type);
    } catch (Symbol.CompletionFailure missing) {
      return List.of(type.type);
    }
  }
}
