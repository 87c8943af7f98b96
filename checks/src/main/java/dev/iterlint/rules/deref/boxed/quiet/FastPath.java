package dev.iterlint.rules.deref.boxed.quiet;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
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

  public static boolean applies(Place test) {
    Place member = test.outermostMember();
    return Call.allIn(member).stream()
            .anyMatch(
                call ->
                    (Naming.ANY_COMPARISON.matches(call) || isFallback(call, test))
                        && !test.isWithin(call.path())
                        && mentionBoth(call.operands(), test))
        || member.contains(other -> comparesPrimitives(other) && mentionBoth(List.of(other), test))
        || Guard.at(test).stream()
            .anyMatch(guard -> guard.alwaysShows(part -> showsNullSide(test, part)));
  }

  private static boolean showsNullSide(Place test, Guard guard) {
    return Identity.same(test.left(), guard.nullOperand())
        || Identity.same(test.right(), guard.nullOperand());
  }

  /** Whether a call gives a verdict of its own when the two are not one object. */
  private static boolean isFallback(Call call, Place test) {
    return call.returns(TypeTag.BOOLEAN)
        && Change.of(call) == null
        && Guard.at(call.path()).stream()
            .anyMatch(
                guard -> guard.test().equals(test) && guard.comparison() == Tree.Kind.NOT_EQUAL_TO);
  }

  private static boolean comparesPrimitives(Place path) {
    return path.isEqualityTest() && path.left().type().isPrimitive();
  }

  private static boolean mentionBoth(List<Place> code, Place test) {
    return Stream.of(test.left(), test.right())
        .allMatch(side -> code.stream().anyMatch(each -> Identity.mentions(each, side)));
  }
}
