package dev.iterlint.rules.deref.boxed.quiet;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * Telling an element from the others of its own collection, as in skipping it, needs identity.
 *
 * <pre>{@code
 * if (name != names.get(0)) {
 *   count++;
 * }
 * }</pre>
 */
public final class OneOfItsOwn {
  private OneOfItsOwn() {}

  public static boolean applies(TreePath test) {
    return isPickedFromSourceOf(TreePaths.left(test), TreePaths.right(test), test)
        || isPickedFromSourceOf(TreePaths.right(test), TreePaths.left(test), test);
  }

  private static boolean isPickedFromSourceOf(TreePath element, TreePath picked, TreePath test) {
    Traversal traversal = Traversal.thatBinds(element);
    if (traversal == null || decidesResult(test, traversal)) {
      return false;
    }
    Traversal other = Traversal.thatBinds(picked);
    boolean isIndexed = traversal.kind() == Traversal.Kind.INDEX_LOOP;
    if (other != null) {
      return !(isIndexed && other.kind() == Traversal.Kind.INDEX_LOOP)
          && isAnotherOver(other, traversal);
    }
    boolean excludesOne =
        test.getLeaf().getKind() == Tree.Kind.NOT_EQUAL_TO
            || consequence(test) instanceof ContinueTree;
    TreePath value = Variables.definition(picked);
    Call call = Call.at(value);
    TreePath source =
        value.getLeaf() instanceof ArrayAccessTree access
            ? new TreePath(value, access.getExpression())
            : call != null && Role.PICK.matches(call) ? call.receiver() : null;
    return (excludesOne && wasFoundIn(picked, traversal))
        || (Identity.same(traversal.source(), source)
            && !(isIndexed && TreePaths.isWithin(value, traversal.body())));
  }

  /** Whether an earlier search of the traversed collection gave the value. */
  private static boolean wasFoundIn(TreePath picked, Traversal traversal) {
    TreePath value = Variables.definition(picked);
    return ValueSteps.from(picked, Via.ASSIGNMENT).stream()
            .anyMatch(found -> isAnotherOver(Traversal.thatBinds(found), traversal))
        || (Identity.mentions(value, traversal.source())
            && Call.allIn(value).stream().anyMatch(Role.MIN_OR_MAX::matches));
  }

  private static boolean isAnotherOver(@Nullable Traversal other, Traversal own) {
    return other != null
        && !TreePaths.areOne(other.path(), own.path())
        && Identity.same(other.source(), own.source());
  }

  /**
   * Whether the test alone settles a yes-or-no question, such as whether all elements are alike.
   */
  private static boolean decidesResult(TreePath test, Traversal traversal) {
    return Role.ALL_MATCH.matches(Call.at(traversal.path()))
        || (consequence(test) instanceof ReturnTree exit
            && exit.getExpression() != null
            && exit.getExpression().getKind() == Tree.Kind.BOOLEAN_LITERAL);
  }

  /**
   * The first statement that runs if the test is the whole condition of an {@code if}, and holds.
   */
  private static @Nullable Tree consequence(TreePath test) {
    TreePath user = TreePaths.parent(test);
    return user.getLeaf() instanceof IfTree branch
        ? Iterables.getFirst(
                TreePaths.statements(new TreePath(user, branch.getThenStatement())), user)
            .getLeaf()
        : null;
  }
}
