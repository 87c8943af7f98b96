package dev.iterlint.rules.reuse.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;

/** Code that uses something twice in order to see it fail, as a test does. */
public final class ExpectedFailure {
  private ExpectedFailure() {}

  public static boolean surrounds(TreePath use) {
    TreePath statement = TreePaths.statement(use);
    Tree block = statement == null ? null : statement.getParentPath().getLeaf();
    return statement != null
        && statement.getParentPath().getParentPath().getLeaf() instanceof TryTree attempt
        && attempt.getBlock() == block
        && TreePaths.contains(statement.getParentPath(), ExpectedFailure::fails)
        && attempt.getCatches().stream()
            .anyMatch(
                handler ->
                    Supertypes.of(SourceUnit.of(use))
                        .is(getType(handler.getParameter()), "java.lang.IllegalStateException"));
  }

  private static boolean fails(TreePath path) {
    Call call = Call.at(path);
    return path.getLeaf() instanceof ThrowTree || (call != null && call.isNamed("fail"));
  }
}
