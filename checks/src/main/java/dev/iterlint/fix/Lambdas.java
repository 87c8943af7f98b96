package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;

import com.google.errorprone.VisitorState;
import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.proof.Footprint;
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
        .noneMatch(thrown -> ASTHelpers.isCheckedExceptionType(thrown, state));
  }

  private static boolean canCapture(VarSymbol variable, Place code) {
    return Variables.isField(variable)
        || Variables.isDeclaredIn(variable, code)
        || (isConsideredFinal(variable) && !Variables.isWrittenIn(variable, code));
  }
}
