package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompoundAssignmentTree;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/** Where the very form of the code rules out a null. */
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
        || call.resultType().isPrimitive()
        || (call.isDeclaredIn(Classes.STRING) && !call.isNamed("transform"));
  }

  /** Whether this use of a value throws if the value is null. */
  public static boolean isNeededAt(Place use) {
    Place user = use.user();
    if (user.isMemberSelect()) {
      return !requireNonNull(getSymbol(user.tree())).isStatic();
    }
    Call call = Call.taking(use);
    if (call != null) {
      return !call.method().isVarArgs()
          && call.parameterTypes().get(call.indexOf(use)).isPrimitive();
    }
    if (user.tree() instanceof CompoundAssignmentTree) {
      return !user.isA(Classes.STRING);
    }
    return user.isForEach()
        || ((user.isBinary() || user.isDeclaration())
            && !user.isEqualityTest()
            && user.type().isPrimitive());
  }
}
