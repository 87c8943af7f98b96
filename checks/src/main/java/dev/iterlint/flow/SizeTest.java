package dev.iterlint.flow;

import com.sun.source.tree.Tree;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A guard that compares the size of a collection or array with something.
 *
 * @param bound the constant that the size is compared with, if it is one
 */
public record SizeTest(Place subject, Tree.Kind comparison, @Nullable Integer bound) {
  public static @Nullable SizeTest of(Guard guard) {
    Place asked = Role.IS_EMPTY.receiverAt(guard.test());
    if (asked != null) {
      return new SizeTest(asked, guard.answer() ? Tree.Kind.EQUAL_TO : Tree.Kind.NOT_EQUAL_TO, 0);
    }
    Place measured =
        Comparisons.isComparison(guard.comparison()) ? measuredBy(guard.test().left()) : null;
    if (measured == null) {
      return null;
    }
    Integer bound = guard.test().right().constant() instanceof Integer number ? number : null;
    return new SizeTest(measured, guard.comparison(), bound);
  }

  /** The size tests among the guards of a place, innermost first. */
  public static List<SizeTest> at(Place place) {
    return Guard.at(place).stream().map(SizeTest::of).filter(Objects::nonNull).toList();
  }

  /** For {@code x.size()} and an array's {@code x.length}, {@code x}. */
  public static @Nullable Place measuredBy(@Nullable Place size) {
    if (size != null && size.isMemberSelect() && size.qualifier().isArray()) {
      return size.qualifier();
    }
    return Access.SIZE.receiverAt(size);
  }

  public boolean showsEmpty() {
    return bound != null
        && (bound == 0
            ? comparison == Tree.Kind.EQUAL_TO
            : bound == 1 && comparison == Tree.Kind.LESS_THAN);
  }

  /** Whether the guard holds exactly when there is an element. */
  public boolean showsFilled() {
    return bound != null
        && (new SizeTest(subject, Comparisons.negated(comparison), bound).showsEmpty()
            || (bound == 0 && comparison == Tree.Kind.GREATER_THAN));
  }

  /** Whether the size is above one, or above a limit that is taken to be positive. */
  public boolean showsSeveral() {
    int least = comparison == Tree.Kind.GREATER_THAN ? 1 : 2;
    return (comparison == Tree.Kind.GREATER_THAN || comparison == Tree.Kind.GREATER_THAN_EQUAL)
        && (bound == null || bound >= least);
  }
}
