package dev.iterlint.rules.reuse.fix;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whether a call gets its element type from its operands, and so keeps it when it becomes a
 * receiver.
 */
final class Inference {
  private Inference() {}

  static boolean needsNoTarget(Call maker) {
    List<Type> typeArguments = maker.path().type().getTypeArguments();
    if (maker.method().getTypeParameters().isEmpty() || typeArguments.isEmpty()) {
      return true;
    }
    SourceUnit unit = maker.unit();
    Type element = typeArguments.get(0);
    // From a wildcard, inference would take a nameless subtype.
    return element.getTypeArguments().isEmpty()
        && (element.isFinal() || !maker.path().contains(Inference::isDeclaredWithWildcard))
        && maker.arguments().stream()
            .filter(argument -> bindsVariable(maker, argument))
            .flatMap(Inference::typesGivenBy)
            .anyMatch(given -> unit.haveSameErasure(unit.types().boxedTypeOrType(given), element));
  }

  private static boolean bindsVariable(Call maker, Place argument) {
    MethodSymbol declared = (MethodSymbol) maker.method().baseSymbol();
    Type parameter =
        declared.params().get(Math.min(maker.indexOf(argument), declared.params().size() - 1)).type;
    return declared.getTypeParameters().stream()
        .anyMatch(variable -> parameter.contains(variable.type));
  }

  private static boolean isDeclaredWithWildcard(Place value) {
    VarSymbol variable = value.variable();
    Call call = Call.at(value);
    return variable != null
        ? hasWildcard(variable.type)
        : call != null && hasWildcard(call.method().getReturnType());
  }

  private static Stream<Type> typesGivenBy(Place argument) {
    if (argument.isLambda()) {
      return Body.resultsOf(argument).stream().flatMap(Inference::typesGivenBy);
    }
    Call call = Call.at(argument);
    if (argument.bare().is(Tree.Kind.CONDITIONAL_EXPRESSION, Tree.Kind.SWITCH_EXPRESSION)
        || (call != null && takesTypeFromTarget(call))) {
      return Stream.empty();
    }
    Type type = (call != null && call.isReference()) ? call.resultType() : argument.type();
    if (!argument.isFunction() && Classes.isFunction(type)) {
      return Stream.ofNullable(Iterables.getLast(type.getTypeArguments(), null));
    }
    return Stream.concat(
        Stream.of(type),
        type instanceof Type.ArrayType array
            ? Stream.of(array.elemtype)
            : type.getTypeArguments().stream());
  }

  private static boolean takesTypeFromTarget(Call call) {
    MethodSymbol declared = (MethodSymbol) call.method().baseSymbol();
    return declared.getTypeParameters().stream()
        .anyMatch(
            parameter ->
                declared.params().stream().noneMatch(each -> each.type.contains(parameter.type)));
  }

  private static boolean hasWildcard(Type type) {
    return type instanceof Type.CapturedType
        || type.hasTag(TypeTag.WILDCARD)
        || type.getTypeArguments().stream().anyMatch(Inference::hasWildcard);
  }
}
