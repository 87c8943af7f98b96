package dev.iterlint.report;

import com.google.errorprone.VisitorState;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.api.JavacTrees;
import javax.tools.Diagnostic;

/** Messages about iterlint itself. They go straight to javac, whatever severity a check has. */
final class Notices {
  private Notices() {}

  static void warn(VisitorState state, Tree tree, String message) {
    JavacTrees.instance(state.context)
        .printMessage(Diagnostic.Kind.WARNING, message, tree, state.getPath().getCompilationUnit());
  }
}
