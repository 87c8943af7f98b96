package dev.iterlint.rules.deref.boxed.quiet;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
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

  public static boolean applies(Place test) {
    return isPickedFromSourceOf(test.left(), test.right(), test)
        || isPickedFromSourceOf(test.right(), test.left(), test);
  }

  private static boolean isPickedFromSourceOf(Place element, Place picked, Place test) {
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
        test.is(Tree.Kind.NOT_EQUAL_TO) || consequence(test) instanceof ContinueTree;
    Place value = picked.definition();
    Place source = value.isArrayAccess() ? value.qualifier() : Role.PICK.receiverAt(value);
    return (excludesOne && wasFoundIn(picked, traversal))
        || (Identity.same(traversal.source(), source)
            && !(isIndexed && value.isWithin(traversal.body())));
  }

  /** Whether an earlier search of the traversed collection gave the value. */
  private static boolean wasFoundIn(Place picked, Traversal traversal) {
    Place value = picked.definition();
    return ValueSteps.from(picked, Via.ASSIGNMENT).stream()
            .anyMatch(found -> isAnotherOver(Traversal.thatBinds(found), traversal))
        || (Identity.mentions(value, traversal.source())
            && Call.allIn(value).stream().anyMatch(Role.MIN_OR_MAX::matches));
  }

  private static boolean isAnotherOver(@Nullable Traversal other, Traversal own) {
    return other != null
        && !other.path().equals(own.path())
        && Identity.same(other.source(), own.source());
  }

  /** Whether the test alone settles a question, such as whether all elements are alike. */
  private static boolean decidesResult(Place test, Traversal traversal) {
    return Role.ALL_MATCH.matches(Call.at(traversal.path()))
        || (consequence(test) instanceof ReturnTree exit
            && exit.getExpression() != null
            && exit.getExpression().getKind() == Tree.Kind.BOOLEAN_LITERAL);
  }

  /** The first statement of an {@code if} whose whole condition is the test. */
  private static @Nullable Tree consequence(Place test) {
    Place user = test.user();
    return user.tree() instanceof IfTree branch
        ? Iterables.getFirst(user.child(branch.getThenStatement()).statements(), user).tree()
        : null;
  }
}
