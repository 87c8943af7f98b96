package dev.iterlint.model;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.SourceUnit;

/** Whether a file makes any access-ordered map: the cheap test ahead of asking about one map. */
public final class AccessOrder {

  private final boolean used;

  private AccessOrder(SourceUnit unit) {
    used =
        Iterables.any(
            Iterables.concat(
                unit.index().ofKind(Tree.Kind.NEW_CLASS), unit.index().callsNamed("super")),
            Trait.ACCESS_ORDERED::isShownBy);
  }

  public static boolean isUsedIn(SourceUnit unit) {
    return unit.analysis(AccessOrder.class, AccessOrder::new).used;
  }
}
