package dev.iterlint.cli.recovery;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;

/** Stands in for javac's flow analysis: a variable that is assigned is not effectively final. */
public final class AssignedVariables extends TreeScanner {
  private AssignedVariables() {}

  public static void markIn(JCTree code) {
    new AssignedVariables().scan(code);
  }

  @Override
  public void visitAssign(JCAssign assignment) {
    mark(assignment.lhs);
    super.visitAssign(assignment);
  }

  @Override
  public void visitAssignop(JCAssignOp assignment) {
    mark(assignment.lhs);
    super.visitAssignop(assignment);
  }

  @Override
  public void visitUnary(JCUnary operation) {
    if (operation.getTag().isIncOrDecUnaryOp()) {
      mark(operation.arg);
    }
    super.visitUnary(operation);
  }

  private static void mark(JCTree target) {
    if (TreeInfo.symbol(TreeInfo.skipParens(target)) instanceof VarSymbol variable) {
      variable.flags_field &= ~Flags.EFFECTIVELY_FINAL;
    }
  }
}
