package dev.iterlint.fix;

import com.google.common.base.Ascii;
import com.google.common.base.CaseFormat;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes names for new variables from the names and types that the code has. */
public final class Nouns {
  private static final Pattern KIND_SUFFIX =
      Pattern.compile("(?<=.)(Stream|Iterator|Iter|It|Enum|List|Array)$");
  private static final Pattern PLURAL = Pattern.compile(".{2,}(?<!s|u|i|ia|serie|specie|new)s");

  private Nouns() {}

  /** {@code allRows} for "all" and {@code rows}. */
  public static String compound(String first, String second) {
    return first + Ascii.toUpperCase(second.charAt(0)) + second.substring(1);
  }

  /** {@code order} for an {@code Order}; "element" where the class says nothing about the value. */
  public static String ofType(Type type) {
    Type bound = type instanceof Type.CapturedType captured ? captured.getUpperBound() : type;
    return bound.hasTag(TypeTag.CLASS)
            && bound.tsym.name.length() > 2
            && !bound.tsym.getQualifiedName().toString().startsWith("java.lang.")
        ? CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_CAMEL, bound.tsym.name.toString())
        : "element";
  }

  /** A name for one element of a collection, stream or iterator. */
  public static String oneOf(@Nullable Place source, Type element) {
    String name = nameOf(source);
    return PLURAL.matcher(name).matches() ? singular(name) : ofType(element);
  }

  /** A name for all the elements of a stream or iterator. */
  public static String allOf(Place source) {
    String name = nameOf(source);
    if (PLURAL.matcher(name).matches()) {
      return name;
    }
    List<Type> types = ElementTypes.of(source);
    return plural(types.isEmpty() ? "element" : ofType(types.get(0)));
  }

  /** Whether a name such as {@code rowStream} or {@code s} would not suit another kind of value. */
  public static boolean namesItsKind(VarSymbol variable) {
    return variable.name.length() < 3
        || KIND_SUFFIX.matcher(compound("a", variable.name.toString())).find();
  }

  /** {@code match} for {@code matches}; a name that is no plural stays. */
  public static String singular(String name) {
    return PLURAL.matcher(name).matches()
        ? name.replaceFirst("ies$", "y").replaceFirst("(?<=ss|x|[^a]ch|sh)es$|(?<!s)s$", "")
        : name;
  }

  /** {@code rows} for {@code rowList}. */
  public static String withoutKind(String name) {
    String noun = KIND_SUFFIX.matcher(name).replaceFirst("");
    return noun.equals(name) || PLURAL.matcher(noun).matches() || noun.endsWith("ed")
        ? noun
        : noun.length() > 3 ? plural(noun) : name;
  }

  private static String plural(String noun) {
    return noun.replaceFirst("(?<![aeiou])y$", "ie").replaceFirst("(s|x|ch|sh)$", "$1e") + "s";
  }

  private static String nameOf(@Nullable Place source) {
    VarSymbol variable = Variables.named(source);
    Call call = Call.at(source);
    String name =
        variable != null
            ? variable.name.toString()
            : call != null && !Classes.isLibrary(call.method()) && Callees.mayBeGetter(call)
                ? call.name().replaceFirst("^get(?=[A-Z])", "")
                : "";
    String noun = withoutKind(name);
    return noun.isEmpty() || noun.equals(Ascii.toUpperCase(noun))
        ? ""
        : Ascii.toLowerCase(noun.charAt(0)) + noun.substring(1);
  }
}
