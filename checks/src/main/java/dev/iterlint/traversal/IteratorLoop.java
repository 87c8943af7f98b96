package dev.iterlint.traversal;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A loop that runs while an iterator or enumeration has more.
 *
 * @param alone whether that is the loop's only condition
 */
public record IteratorLoop(TreePath path, TreePath iterator, boolean alone) {
  public static @Nullable IteratorLoop at(TreePath loop, SourceUnit unit) {
    TreePath condition = TreePaths.loopCondition(loop);
    List<TreePath> tests = condition == null ? List.of() : TreePaths.conjuncts(condition);
    for (TreePath test : tests) {
      Call call = Call.at(test);
      TreePath iterator =
          call != null && Access.HAS_NEXT.describes(call, unit) ? call.receiver() : null;
      if (iterator != null) {
        return new IteratorLoop(loop, iterator, tests.size() == 1);
      }
    }
    return null;
  }

  public TreePath body() {
    return new TreePath(path, requireNonNull(TreePaths.loopBody(path.getLeaf())));
  }

  /** The calls in the body that take an element from the iterator. */
  public List<TreePath> nextCalls(SourceUnit unit) {
    Identity identity = Identity.of(unit);
    AccessPath cursor = identity.ref(iterator);
    return TreePaths.find(
        body(),
        each -> {
          Call call = each.getLeaf() instanceof MethodInvocationTree ? Call.at(each) : null;
          return call != null
              && Access.NEXT.describes(call, unit)
              && cursor.equals(identity.receiver(call));
        });
  }
}
