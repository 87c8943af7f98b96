package dev.iterlint.rules.deref.write.quiet;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;

/**
 * A variable that is changed and then put to use is a scratch copy, whatever is left in it.
 *
 * <pre>{@code
 * name = name.trim();
 * out.add(name);
 * name = name.toUpperCase();
 * }</pre>
 */
public final class WorkingVariable {
  private WorkingVariable() {}

  public static boolean applies(ElementVariable variable, List<TreePath> writes) {
    return writes.stream()
        .anyMatch(
            write ->
                variable.isReadAfter(write, read -> !onlySteersWrites(read, variable, writes)));
  }

  /** Whether a read only computes a new value, or decides whether there is one. */
  private static boolean onlySteersWrites(
      TreePath read, ElementVariable variable, List<TreePath> writes) {
    TreePath statement = TreePaths.statement(read);
    return writes.stream().anyMatch(write -> TreePaths.isWithin(read, write))
        || (statement != null
            && (statement.getLeaf() instanceof IfTree
                || statement.getLeaf() instanceof WhileLoopTree)
            && !TreePaths.contains(statement, each -> doesMore(each.getLeaf(), variable)));
  }

  private static boolean doesMore(Tree tree, ElementVariable variable) {
    return switch (tree.getKind()) {
      case IF, WHILE_LOOP, BLOCK -> false;
      case EXPRESSION_STATEMENT ->
          !variable
              .symbol()
              .equals(Variables.writtenBy(((ExpressionStatementTree) tree).getExpression()));
      default -> tree instanceof StatementTree;
    };
  }
}
