package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Lists;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A collection or array that is used in one place: where it is made, or through a local variable.
 *
 * @param statements those that declare and fill the local; none if there is no local
 * @param between what may run after those statements and before the use
 * @param isCertain whether the use is reached whenever the collection is made
 */
public record Temporary(
    TreePath use, List<TreePath> statements, List<TreePath> between, boolean isCertain) {

  /** Follows the value of an expression to its only use. */
  static @Nullable Temporary of(TreePath creation) {
    VarSymbol local = localFor(creation);
    if (local == null) {
      return new Temporary(creation, List.of(), List.of(), true);
    }
    List<TreePath> uses = SourceUnit.of(creation).variables().uses(local);
    return uses.size() == 1 ? after(List.of(TreePaths.parent(creation)), uses.get(0)) : null;
  }

  /** The variable of a block that the expression initializes, and that is never assigned again. */
  public static @Nullable VarSymbol localFor(TreePath creation) {
    TreePath user = TreePaths.parent(creation);
    if (!(user.getLeaf() instanceof VariableTree declaration)
        || !(user.getParentPath().getLeaf() instanceof BlockTree)) {
      return null;
    }
    VarSymbol local = getSymbol(declaration);
    return SourceUnit.of(creation).variables().writes(local).isEmpty() ? local : null;
  }

  /** Null unless the use runs at most once after the statements, under the same locks. */
  static @Nullable Temporary after(List<TreePath> statements, TreePath use) {
    SourceUnit unit = SourceUnit.of(use);
    TreePath declaration = statements.get(0);
    if (!Body.around(use).equals(Body.around(declaration))
        || !TreePaths.areOne(
            TreePaths.enclosingLoopOrLambda(use), TreePaths.enclosingLoopOrLambda(declaration))) {
      return null;
    }
    Tree block = declaration.getParentPath().getLeaf();
    Set<Tree> own = new HashSet<>(Lists.transform(statements, TreePath::getLeaf));
    // An empty collection that waits to be filled is not yet a copy of anything.
    int from = unit.end(statements.get(HandCopyFinder.fillIndex(statements)));
    List<TreePath> between = new ArrayList<>();
    boolean isCertain = true;
    for (TreePath child = use; child.getLeaf() != block; child = child.getParentPath()) {
      TreePath parent = child.getParentPath();
      if (parent.getLeaf() instanceof SynchronizedTree
          || (parent.getLeaf() instanceof TryTree attempt && !attempt.getResources().isEmpty())) {
        return null;
      }
      isCertain &= Branches.alwaysRuns(child);
      for (TreePath sibling : TreePaths.children(parent)) {
        Tree tree = sibling.getLeaf();
        if (unit.start(tree) >= from
            && unit.hasSource(tree)
            && unit.end(tree) <= unit.start(child)
            && !own.contains(tree)
            && !(parent.getLeaf() instanceof EnhancedForLoopTree)) {
          between.add(sibling);
          isCertain &= JumpTargets.leaving(sibling).isEmpty();
        }
      }
    }
    return new Temporary(use, statements, between, isCertain);
  }

  /** Whether an expression from the statements does the same when it is evaluated at the use. */
  public boolean canMove(TreePath expression) {
    if (statements.isEmpty()) {
      return true;
    }
    Footprint moved = Footprint.of(expression);
    Footprint passed = Footprint.of(between, null, SourceUnit.of(expression));
    Tree until = use.getLeaf();
    if (!passed.leavesAlone(moved, until) || Scopes.clashes(expression, use)) {
      return false;
    }
    return (moved.isPure() && !moved.mayThrow())
        || (isCertain && passed.isIsolated(until) && moved.leavesAlone(passed, until));
  }

  /** All that may run from the making of the collection to the end of its reading. */
  public Footprint footprintThrough(SingleTraversal traversal) {
    List<TreePath> code = new ArrayList<>(between);
    code.addAll(traversal.code());
    return Footprint.of(code, TreePaths.bare(use).getLeaf(), SourceUnit.of(use));
  }

  /** Starts a fix that does away with the local, if there is one. */
  public FixBuilder startFix() {
    FixBuilder fix = new FixBuilder(use);
    statements.forEach(fix::delete);
    return fix;
  }
}
