package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;

import com.google.errorprone.VisitorState;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;

/** Whether code can move into a lambda. */
public final class Lambdas {
  private Lambdas() {}

  /**
   * Whether the code still compiles, and ends the same way, as the body of a lambda whose interface
   * declares no exceptions.
   */
  public static boolean canHold(Place code) {
    return JumpTargets.leaving(code).isEmpty()
        && throwsNothingChecked(code)
        && code.variables().stream().allMatch(variable -> canCapture(variable, code));
  }

  /** Whether an expression can also run later, and any number of times, to the same effect. */
  public static boolean canDefer(Place expression) {
    return Footprint.seemsRepeatable(expression) && canHold(expression);
  }

  public static boolean throwsNothingChecked(Place code) {
    VisitorState state = code.unit().state();
    return ASTHelpers.getThrownExceptions(code.tree(), state.withPath(code)).stream()
            .noneMatch(thrown -> ASTHelpers.isCheckedExceptionType(thrown, state))
        && !(Call.allIn(code).stream().anyMatch(call -> Callees.of(call) == Callees.Kind.UNRESOLVED)
            && expectsExceptions(code));
  }

  /** What an unknown method throws shows only in what the code around it is prepared for. */
  private static boolean expectsExceptions(Place code) {
    for (Place each = code; !each.isClass() && !each.isLambda(); each = each.up()) {
      if ((each.isTryBlock() && !((TryTree) each.up().tree()).getCatches().isEmpty())
          || (each.tree() instanceof MethodTree method && !method.getThrows().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private static boolean canCapture(VarSymbol variable, Place code) {
    return Variables.isField(variable)
        || Variables.isDeclaredIn(variable, code)
        || (isConsideredFinal(variable) && !Variables.isWrittenIn(variable, code));
  }
}
