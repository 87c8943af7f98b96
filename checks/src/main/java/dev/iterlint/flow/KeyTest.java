package dev.iterlint.flow;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A guard that shows a key or element to be there or not: by {@code contains}, a position or a
 * null.
 *
 * @param lookup the call that asks, whose first argument is the key
 */
public record KeyTest(Call lookup, boolean present) {

  public static @Nullable KeyTest of(Guard guard) {
    Call search = guard.test().isBinary() ? Call.at(guard.test().left().definition()) : null;
    if (Role.INDEX_OF.matches(search)) {
      return ofPosition(search, guard);
    }
    Place value = Guard.comparedWithNull(guard.test());
    VarSymbol local = value == null ? null : value.local();
    Call call =
        value == null
            ? guard.call()
            : Call.at(local == null ? value : value.unit().initializer(local));
    if (call == null
        || !(value == null ? Access.HAS_KEY.matches(call) : Role.GET_BY_KEY.matches(call))) {
      return null;
    }
    return new KeyTest(call, value == null ? guard.answer() : guard.nonNullOperand() != null);
  }

  private static @Nullable KeyTest ofPosition(Call search, Guard guard) {
    Place bound = guard.test().right();
    return switch (guard.comparison()) {
      case LESS_THAN, GREATER_THAN_EQUAL ->
          Place.isConstant(bound, 0)
              ? new KeyTest(search, guard.comparison() != Tree.Kind.LESS_THAN)
              : null;
      case EQUAL_TO, LESS_THAN_EQUAL ->
          Place.isConstant(bound, -1) ? new KeyTest(search, false) : null;
      case NOT_EQUAL_TO, GREATER_THAN ->
          Place.isConstant(bound, -1) ? new KeyTest(search, true) : null;
      default -> null;
    };
  }

  /** The key tests among the guards of a place, innermost first. */
  public static List<KeyTest> at(Place place) {
    return Guard.at(place).stream().map(KeyTest::of).filter(Objects::nonNull).toList();
  }
}
