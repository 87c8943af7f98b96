package dev.iterlint.flow;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.ThrowTree;
import dev.iterlint.model.MethodTable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;

/** Calls that end the program or always throw. */
final class NeverReturns {
  static final MethodTable<Boolean> TABLE =
      MethodTable.<Boolean>builder()
          .add(true, "java.lang.System", "exit")
          .add(true, "java.lang.Runtime", "exit halt")
          .add(true, "org.junit.Assert", "fail")
          .add(true, "org.junit.jupiter.api.Assertions", "fail")
          .build();

  private NeverReturns() {}

  static boolean test(Call call) {
    Body callee = call.unit().index().body(call.method());
    if (callee == null) {
      return TABLE.lookup(call) != null;
    }
    // An overridable method that only throws is a default, not a promise.
    boolean onlyThrows = TreePaths.statements(callee.code()).size() == 1;
    return Iterables.getLast(((BlockTree) callee.code().getLeaf()).getStatements(), null)
            instanceof ThrowTree
        && !(onlyThrows
            && ASTHelpers.methodCanBeOverridden(call.method())
            && call.receiver() != null)
        && callee.find(tree -> tree instanceof ReturnTree).isEmpty();
  }
}
