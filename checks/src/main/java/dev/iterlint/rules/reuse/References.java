package dev.iterlint.rules.reuse;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The expressions by which a body names an iterator, a stream or a source of them. */
public final class References {
  private References() {}

  /**
   * The references by which a use gets to its target: at its site, then in aliases and wrappers.
   */
  public static List<TreePath> leadingTo(Effect<Use> use) {
    List<TreePath> found = new ArrayList<>();
    TreePath site = use.site();
    TreePath condition = TreePaths.loopCondition(site);
    TreePath head =
        site.getLeaf() instanceof EnhancedForLoopTree loop
            ? new TreePath(site, loop.getExpression())
            : condition != null ? condition : site;
    collect(head, use.target(), new HashSet<>(), found);
    return found;
  }

  private static boolean collect(
      TreePath code, AccessPath target, Set<VarSymbol> seen, List<TreePath> found) {
    int before = found.size();
    for (TreePath path : TreePaths.find(code, TreePaths::namesValue)) {
      VarSymbol local = Variables.named(path);
      TreePath value = SourceUnit.of(code).variables().onlyValue(local);
      int position = found.size();
      boolean denotes = denotes(path, target);
      boolean leadsThere =
          value != null
              && local != null
              && (denotes || SingleUse.of(path) != null || CalleeRun.isFunction(path))
              && seen.add(local)
              && collect(value, target, seen, found);
      if (denotes || (leadsThere && SingleUse.of(path) == SingleUse.CURSOR)) {
        found.add(position, path);
      }
    }
    return found.size() > before;
  }

  /** Whether two references name the same local, or else take the same route to one object. */
  public static boolean areAlike(TreePath one, TreePath other) {
    VarSymbol local = Variables.local(one);
    return (local != null || Variables.local(other) != null)
        ? Objects.equals(local, Variables.local(other))
        : Identity.of(one).equals(Identity.of(other));
  }

  /** All the references in a body that are like this one, those in its lambdas included. */
  public static List<TreePath> like(TreePath reference, Body body) {
    VarSymbol local = Variables.local(reference);
    return local != null
        ? body.unit().variables().uses(local)
        : TreePaths.find(
            body.code(), path -> TreePaths.namesValue(path) && areAlike(reference, path));
  }

  private static boolean denotes(TreePath path, AccessPath target) {
    // The call that makes an iterator is its definition, not a reference of it.
    return Identity.of(path).equals(target) && target.last().site() != path.getLeaf();
  }
}
