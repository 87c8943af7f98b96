package dev.iterlint.fix;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;

/** Edits to the head of a for-each loop. */
public final class ForEachLoops {
  private ForEachLoops() {}

  /** Replaces what stands between the loop's parentheses, and starts its body with a statement. */
  public static void rewrite(TreePath path, String header, String firstStatement, FixBuilder fix) {
    SourceUnit unit = SourceUnit.of(path);
    EnhancedForLoopTree loop = (EnhancedForLoopTree) path.getLeaf();
    int open = unit.text().indexOf('(', unit.start(loop));
    boolean plainHead = unit.text().substring(unit.start(loop), open).strip().equals("for");
    fix.replace(plainHead ? open + 1 : -1, unit.end(loop.getExpression()), header);
    if (!firstStatement.isEmpty()) {
      fix.insertBefore(
          TreePaths.statements(new TreePath(path, loop.getStatement())).get(0), firstStatement);
    }
  }

  /** The loop's variable as the user declared it, with its modifiers and without a semicolon. */
  public static String declaration(EnhancedForLoopTree loop, SourceUnit unit) {
    int open = unit.text().indexOf('(', unit.start(loop));
    return unit.text()
        .substring(open + 1, unit.text().lastIndexOf(':', unit.start(loop.getExpression())))
        .strip();
  }
}
