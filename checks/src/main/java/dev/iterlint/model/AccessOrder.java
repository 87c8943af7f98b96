package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;

/** Whether a file makes any access-ordered map: the cheap test ahead of asking about one map. */
public final class AccessOrder {
  private boolean used;

  private AccessOrder(SourceUnit unit) {
    for (TreePath path :
        Iterables.concat(
            unit.index().ofKind(Tree.Kind.NEW_CLASS), unit.index().callsNamed(List.of("super")))) {
      Call call = Call.at(path);
      TreePath flag = call == null ? null : call.argument(2);
      used |=
          call != null
              && flag != null
              && Boolean.TRUE.equals(constValue(flag.getLeaf()))
              && Boolean.TRUE.equals(Trait.accessOrder(call, unit));
    }
  }

  public static boolean isUsedIn(SourceUnit unit) {
    return unit.analysis(AccessOrder.class, AccessOrder::new).used;
  }
}
