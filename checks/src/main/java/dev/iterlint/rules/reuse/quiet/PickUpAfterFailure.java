package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/**
 * An exception can end a traversal too, and the code after the {@code try} block may be there for
 * the rest.
 *
 * <pre>{@code
 * try { rows.forEachRemaining(row -> parsed.add(Integer.valueOf(row))); }
 * catch (NumberFormatException e) { parsed.clear(); }
 * rows.forEachRemaining(rejected::add);
 * }</pre>
 */
public final class PickUpAfterFailure {
  private PickUpAfterFailure() {}

  public static boolean applies(Effect<Use> first, Effect<Use> second) {
    Call call = Call.at(first.site());
    return (!first.isDirect() || call == null || Role.FOR_EACH.matches(call))
        && first.chain().stream().anyMatch(step -> isSurvived(step.site(), second.site()));
  }

  private static boolean isSurvived(Place first, Place second) {
    for (Place block = first; block.up() != null; block = block.up()) {
      if (block.isTryBlock()
          && !second.isWithin(block)
          && (!((TryTree) block.up().tree()).getCatches().isEmpty()
              || (second.isWithin(block.up()) && first.contains(PickUpAfterFailure::mayFail)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayFail(Place path) {
    return path.is(Tree.Kind.THROW) || (Call.at(path) != null && Access.of(Call.at(path)) == null);
  }
}
