package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.errorprone.util.ASTHelpers;
import com.google.errorprone.util.FindIdentifiers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Kinds.KindSelector;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.syntax.BrokenCode;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import org.jspecify.annotations.Nullable;

/** Writes types as source text at one place, and notes the imports that this needs. */
final class TypeNames {
  private final SourceUnit unit;
  private final Place place;
  private final Map<String, String> importsBySimpleName = new TreeMap<>();

  TypeNames(Place place) {
    this.unit = place.unit();
    this.place = place;
  }

  Set<String> imports() {
    return new TreeSet<>(importsBySimpleName.values());
  }

  static String simpleName(String qualifiedName) {
    return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
  }

  String of(String qualifiedName) {
    String simple = simpleName(qualifiedName);
    Symbol visible = visible(simple);
    String meaning =
        visible == null
            ? importsBySimpleName.computeIfAbsent(simple, unused -> qualifiedName)
            : visible.getQualifiedName().toString();
    return meaning.equals(qualifiedName) ? simple : qualifiedName;
  }

  /** Null if no source text at this place denotes the type or a useful supertype of it. */
  @Nullable String of(Type type) {
    if (type.hasTag(TypeTag.ERROR)) {
      return isPlainImport(type.tsym.name.toString()) ? type.tsym.name.toString() : null;
    }
    // javac infers Object from an unknown type.
    if (type.tsym == unit.state().getSymtab().objectType.tsym && BrokenCode.surrounds(place)) {
      return null;
    }
    if (type.isPrimitive()) {
      return type.tsym.name.toString();
    }
    if (type instanceof Type.ArrayType array) {
      String element = of(array.elemtype);
      return element == null ? null : element + "[]";
    }
    if (type instanceof Type.CapturedType || type instanceof Type.WildcardType) {
      return of(ASTHelpers.getUpperBound(type, unit.types()));
    }
    if (type instanceof Type.TypeVar) {
      return encloses(type.tsym.owner) ? type.tsym.name.toString() : null;
    }
    String name =
        type.hasTag(TypeTag.CLASS) && !type.isCompound()
            ? className((ClassSymbol) type.tsym)
            : null;
    if (name == null || type.getTypeArguments().isEmpty()) {
      return name;
    }
    List<String> arguments = new ArrayList<>();
    for (Type argument : type.getTypeArguments()) {
      String written = argument(argument);
      if (written == null) {
        return null;
      }
      arguments.add(written);
    }
    return name + "<" + String.join(", ", arguments) + ">";
  }

  @Nullable String argument(Type type) {
    Type uncaptured = type instanceof Type.CapturedType captured ? captured.wildcard : type;
    if (!(uncaptured instanceof Type.WildcardType wildcard)) {
      String exact = of(type);
      return exact == null || !holdsCapture(type) ? exact : "? extends " + exact;
    }
    if (wildcard.kind == BoundKind.UNBOUND
        || (wildcard.kind == BoundKind.SUPER && holdsCapture(wildcard.type))) {
      return "?";
    }
    String bound = of(wildcard.type);
    return bound == null
        ? null
        : (wildcard.kind == BoundKind.SUPER ? "? super " : "? extends ") + bound;
  }

  private static boolean holdsCapture(Type type) {
    return type instanceof Type.CapturedType
        || type.getTypeArguments().stream().anyMatch(TypeNames::holdsCapture);
  }

  /** Whether a missing class goes by this name, and has no type arguments that javac has lost. */
  private boolean isPlainImport(String name) {
    return unit.tree().getImports().stream()
            .anyMatch(each -> simpleName(each.getQualifiedIdentifier().toString()).equals(name))
        && !Pattern.compile("\\b" + Pattern.quote(name) + "\\s*<").matcher(unit.text()).find();
  }

  private @Nullable String className(ClassSymbol type) {
    if (type.isAnonymous() || !isAccessible(type)) {
      return null;
    }
    String simple = type.getSimpleName().toString();
    if (type.getNestingKind() == NestingKind.TOP_LEVEL) {
      return of(type.getQualifiedName().toString());
    }
    if (!(type.owner instanceof ClassSymbol outer) || type.equals(visible(simple))) {
      return simple;
    }
    // The inner class of a generic class cannot be named without the outer type arguments.
    String outerName = type.type.getEnclosingType().isParameterized() ? null : className(outer);
    return outerName == null ? null : outerName + "." + simple;
  }

  private boolean isAccessible(ClassSymbol type) {
    ClassSymbol here = place.enclosingClass();
    return type.getModifiers().contains(Modifier.PUBLIC)
        || (here != null
            && (type.isPrivate()
                ? type.outermostClass().equals(here.outermostClass())
                : type.packge().equals(here.packge())));
  }

  private boolean encloses(Symbol owner) {
    Place declaration = unit.declaration(owner);
    return declaration != null && place.isWithin(declaration);
  }

  private @Nullable Symbol visible(String simpleName) {
    // The lookup below does not see classes that are declared inside a method.
    for (Place type : unit.index().classes()) {
      if (type.up().tree() instanceof BlockTree block
          && ((ClassTree) type.tree()).getSimpleName().contentEquals(simpleName)
          && place.isWithin(block)) {
        return getSymbol(type.tree());
      }
    }
    return FindIdentifiers.findIdent(simpleName, unit.state().withPath(place), KindSelector.TYP);
  }
}
