package dev.iterlint.traversal;

import com.sun.source.util.TreePath;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A loop that runs while an iterator or enumeration has more.
 *
 * @param alone whether that is the loop's only condition
 */
public record IteratorLoop(TreePath path, TreePath iterator, boolean alone) {
  public static @Nullable IteratorLoop at(TreePath loop) {
    TreePath condition = TreePaths.loopCondition(loop);
    List<TreePath> tests = condition == null ? List.of() : TreePaths.conjuncts(condition);
    for (TreePath test : tests) {
      Call call = Call.at(test);
      TreePath iterator = call != null && Access.HAS_NEXT.matches(call) ? call.receiver() : null;
      if (iterator != null) {
        return new IteratorLoop(loop, iterator, tests.size() == 1);
      }
    }
    return null;
  }

  /** The collection that an iterator was taken from, if that can be seen. */
  public static @Nullable TreePath collectionOf(TreePath iterator) {
    Call opener = Call.at(Variables.definition(iterator));
    return opener != null && View.of(opener) == View.CURSOR ? opener.receiver() : null;
  }

  public TreePath body() {
    return TreePaths.bodyOf(path);
  }

  /** The calls in the body that take an element from the iterator. */
  public List<TreePath> nextCalls() {
    AccessPath cursor = Identity.of(iterator);
    return TreePaths.find(
        body(),
        each -> {
          Call call = Call.invocationAt(each);
          return call != null
              && Access.NEXT.matches(call)
              && cursor.equals(Identity.receiver(call));
        });
  }
}
