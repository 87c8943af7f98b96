package dev.iterlint.rules.copy;

import com.sun.source.tree.Tree;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/**
 * A question about the size of a collection or array, in any of its usual spellings.
 *
 * @param size {@code size()} or {@code length}; null for {@code isEmpty()}
 * @param test the whole test, if the size is only asked to see whether there is an element
 */
public record SizeQuery(@Nullable Place size, @Nullable Place test, boolean isTrueWhenEmpty) {
  public static @Nullable SizeQuery on(Place use) {
    Call call = Call.on(use);
    Place asked = call == null ? use.user() : call.path();
    if (call != null && call.isReference()) {
      return null;
    }
    if (Role.IS_EMPTY.matches(call)) {
      boolean isNegated = asked.user().is(Tree.Kind.LOGICAL_COMPLEMENT);
      return new SizeQuery(null, isNegated ? asked.user() : asked, !isNegated);
    }
    if (SizeTest.measuredBy(asked) == null) {
      return null;
    }
    SizeTest test = SizeTest.of(new Guard(asked.up(), true));
    return test != null && (test.showsEmpty() || test.showsFilled())
        ? new SizeQuery(asked, asked.up(), test.showsEmpty())
        : new SizeQuery(asked, null, false);
  }
}
