package dev.iterlint.model;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;

/** Whether a file makes any access-ordered map: the cheap test ahead of asking about one map. */
public final class AccessOrder {
  private boolean used;

  private AccessOrder(SourceUnit unit) {
    for (TreePath creation : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
      used |= ((NewClassTree) creation.getLeaf()).getArguments().size() == 3 && asksForIt(creation);
    }
    for (TreePath call : unit.index().callsNamed("super")) {
      used |= ((MethodInvocationTree) call.getLeaf()).getArguments().size() == 3 && asksForIt(call);
    }
  }

  private static boolean asksForIt(TreePath path) {
    Call call = Call.at(path);
    return call != null && Boolean.TRUE.equals(Trait.accessOrder(call));
  }

  public static boolean isUsedIn(SourceUnit unit) {
    return unit.analysis(AccessOrder.class, AccessOrder::new).used;
  }
}
