package dev.iterlint.model;

import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/** Expressions and functions whose very form rules out a null. */
public final class NeverNull {
  private NeverNull() {}

  public static boolean resultOf(Place function) {
    return function.isLambda()
        ? new Body(function).results().stream().allMatch(NeverNull::value)
        : function.isMethodReference() && value(function);
  }

  public static boolean value(Place expression) {
    Place bare = expression.bare();
    Call call = Call.at(bare);
    if (call == null) {
      return bare.isBinary() || bare.constant() != null || bare.type().isPrimitive();
    }
    return call.isConstructor()
        || call.method().getReturnType().isPrimitive()
        || (call.isDeclaredIn(Classes.STRING) && !call.isNamed("transform"));
  }
}
