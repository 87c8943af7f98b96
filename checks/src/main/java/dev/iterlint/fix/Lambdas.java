package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;

/** Whether code can move into a lambda. */
public final class Lambdas {
  private Lambdas() {}

  /**
   * Whether the code still compiles, and ends the same way, as the body of a lambda whose interface
   * declares no exceptions.
   */
  public static boolean canHold(TreePath code) {
    SourceUnit unit = SourceUnit.of(code);
    return JumpTargets.leaving(code).isEmpty()
        && ASTHelpers.getThrownExceptions(code.getLeaf(), unit.state().withPath(code)).stream()
            .noneMatch(thrown -> ASTHelpers.isCheckedExceptionType(thrown, unit.state()))
        && !TreePaths.contains(code, use -> !canCapture(use, code));
  }

  private static boolean canCapture(TreePath use, TreePath code) {
    SourceUnit unit = SourceUnit.of(use);
    VarSymbol variable = use.getLeaf() instanceof IdentifierTree ? Variables.named(use) : null;
    TreePath declaration = unit.index().declaration(variable);
    return variable == null
        || declaration == null
        || Variables.isField(variable)
        || TreePaths.isWithin(declaration, code)
        || (isConsideredFinal(variable)
            && unit.variables().writes(variable).stream()
                .noneMatch(write -> TreePaths.isWithin(write, code)));
  }
}
