package dev.iterlint.rules.deref.write;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.iterlint.flow.Flow;
import dev.iterlint.rules.deref.write.quiet.AssignedForAnotherEnd;
import dev.iterlint.rules.deref.write.quiet.WorkingVariable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.TreePaths;
import java.util.List;

/** The assignments to an element's variable whose value is the last it has, and is never read. */
public final class LostWriteFinder {
  private final ElementVariable variable;

  private final List<TreePath> writes;

  private LostWriteFinder(ElementVariable variable) {

    this.variable = variable;

    this.writes =
        variable.unit().variables().writes(variable.symbol()).stream()
            .filter(write -> write.getLeaf() != variable.start() && followsStart(write))
            .toList();
  }

  static List<TreePath> of(ElementVariable variable) {
    LostWriteFinder finder = new LostWriteFinder(variable);
    List<TreePath> lost = finder.writes.stream().filter(finder::isLost).toList();
    return lost.isEmpty() || WorkingVariable.applies(variable, finder.writes) ? List.of() : lost;
  }

  /** The writes whose value the variable can still have when its element is left behind. */
  public static List<TreePath> lastOfRound(ElementVariable variable) {
    LostWriteFinder analysis = new LostWriteFinder(variable);
    return analysis.writes.stream().filter(analysis::outlivesRound).toList();
  }

  /** A variable that is declared ahead of its loop may have other uses outside it. */
  private boolean followsStart(TreePath write) {
    TreePath round =
        variable.start() instanceof VariableTree
            ? null
            : TreePaths.enclosingLoopOrLambda(variable.origin());
    return round == null || TreePaths.isWithin(write, round);
  }

  private boolean isLost(TreePath write) {
    return (TreePaths.isDiscarded(write) || returnsOldValue(write))
        && !AssignedForAnotherEnd.applies(write, variable)
        && !variable.isReadAfter(write, read -> true)
        && outlivesRound(write);
  }

  /** A value that is always overwritten is an ordinary dead store, and no attempt at an update. */
  private boolean outlivesRound(TreePath write) {
    Flow flow = Flow.around(variable.declaration());
    return variable.keeping(write).reaches(flow.exit())
        || variable.keeping(write).reaches(flow.nodes(variable.start()));
  }

  /** As in {@code map(n -> n++)}. */
  public static boolean returnsOldValue(TreePath write) {
    Tree.Kind kind = write.getLeaf().getKind();
    Tree user = TreePaths.parent(write).getLeaf();
    return (kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.POSTFIX_DECREMENT)
        && (user instanceof LambdaExpressionTree
            || (user instanceof ReturnTree && Body.around(write).isLambda()));
  }
}
