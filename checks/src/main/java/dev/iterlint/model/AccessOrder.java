package dev.iterlint.model;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;

/** Whether a file makes any access-ordered map: the cheap test ahead of asking about one map. */
public final class AccessOrder {
  private boolean used;

  private AccessOrder(SourceUnit unit) {
    for (Place creation : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
      used |= ((NewClassTree) creation.tree()).getArguments().size() == 3 && asksForIt(creation);
    }
    for (Place call : unit.index().callsNamed("super")) {
      used |= ((MethodInvocationTree) call.tree()).getArguments().size() == 3 && asksForIt(call);
    }
  }

  private static boolean asksForIt(Place path) {
    Call call = Call.at(path);
    return call != null && Boolean.TRUE.equals(Trait.accessOrder(call));
  }

  public static boolean isUsedIn(SourceUnit unit) {
    return unit.analysis(AccessOrder.class, AccessOrder::new).used;
  }
}
