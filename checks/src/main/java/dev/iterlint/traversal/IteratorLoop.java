package dev.iterlint.traversal;


import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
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
      TreePath iterator = call != null && Access.HAS_NEXT.describes(call) ? call.receiver() : null;
      if (iterator != null) {
        return new IteratorLoop(loop, iterator, tests.size() == 1);
      }
    }
    return null;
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
          Call call = each.getLeaf() instanceof MethodInvocationTree ? Call.at(each) : null;
          return call != null
              && Access.NEXT.describes(call)
              && cursor.equals(Identity.receiver(call));
        });
  }
}
