package dev.iterlint.rules.deref.boxed.quiet;

import static dev.iterlint.syntax.TreePaths.typeOf;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import java.util.List;
import java.util.stream.Stream;

/**
 * The same two values are also compared properly, or are compared this way only when one is null.
 *
 * <pre>{@code
 * if (name == wanted || name.equals(wanted)) {
 *   count++;
 * }
 * }</pre>
 */
public final class FastPath {
  private FastPath() {}

  public static boolean applies(TreePath test) {
    TreePath member = TreePaths.outermostMember(test);
    return Call.allIn(member).stream()
            .anyMatch(
                call ->
                    (Naming.ANY_COMPARISON.matches(call) || isFallback(call, test))
                        && !TreePaths.isWithin(test, call.path())
                        && mentionBoth(call.operands(), test))
        || TreePaths.contains(
            member, other -> comparesPrimitives(other) && mentionBoth(List.of(other), test))
        || Guard.at(test).stream()
            .anyMatch(
                guard ->
                    guard.alwaysShows(
                        part ->
                            Identity.same(TreePaths.left(test), part.nullOperand())
                                || Identity.same(TreePaths.right(test), part.nullOperand())));
  }

  /** Whether a call gives a verdict of its own when the two are not one object. */
  private static boolean isFallback(Call call, TreePath test) {
    return call.returns(TypeTag.BOOLEAN)
        && Change.of(call) == null
        && Guard.at(call.path()).stream()
            .anyMatch(
                guard ->
                    TreePaths.areOne(guard.test(), test)
                        && guard.comparison() == Tree.Kind.NOT_EQUAL_TO);
  }

  private static boolean comparesPrimitives(TreePath path) {
    Tree.Kind kind = path.getLeaf().getKind();
    return (kind == Tree.Kind.EQUAL_TO || kind == Tree.Kind.NOT_EQUAL_TO)
        && typeOf(TreePaths.left(path)).isPrimitive();
  }

  private static boolean mentionBoth(List<TreePath> code, TreePath test) {
    return Stream.of(TreePaths.left(test), TreePaths.right(test))
        .allMatch(side -> code.stream().anyMatch(each -> Identity.mentions(each, side)));
  }
}
