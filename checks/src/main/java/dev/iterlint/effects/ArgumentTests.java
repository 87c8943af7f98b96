package dev.iterlint.effects;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.InstanceOfTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.model.KnownSize;
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tests in a helper that the form of an argument decides, beyond what {@link Facts} can hold.
 */
final class ArgumentTests {
  private final Body callee;
  private final Call call;
  private final @Nullable ArgumentTests outer;

  /** {@code outer} is for the call that runs the caller, if that is a helper too. */
  ArgumentTests(Body callee, Call call, @Nullable ArgumentTests outer) {
    this.callee = callee;
    this.call = call;
    this.outer = outer;
  }

  /** Whether the way to a place in the callee needs an answer that this call does not give. */
  boolean ruleOut(Place place) {
    return Guard.at(place).stream().anyMatch(guard -> guard.alwaysShows(this::fails));
  }

  private boolean fails(Guard guard) {
    SizeTest size = SizeTest.of(guard);
    Integer actual = size == null ? null : sizeOf(size.subject());
    if (size != null && actual != null && size.bound() != null) {
      return !Comparisons.holds(size.comparison(), actual, size.bound());
    }
    if (guard.test().tree() instanceof InstanceOfTree test && test.getType() != null) {
      Place value = passedFor(guard.test().child(test.getExpression()));
      return value != null
          && guard.answer()
          && value.type().isFinal()
          && !value.unit().isErasedSubtype(value.type(), getType(test.getType()));
    }
    Call comparison = Call.at(guard.test());
    List<Place> sides =
        Naming.EQUALS.matches(comparison)
            ? comparison.operands()
            : guard.test().isEqualityTest() ? guard.test().children() : List.of();
    Object one = sides.size() == 2 ? constantOf(sides.get(0)) : null;
    Object other = one == null ? null : constantOf(sides.get(1));
    return one != null
        && other != null
        && one.getClass() == other.getClass()
        && one.equals(other) == guard.equalSides().isEmpty();
  }

  private @Nullable Integer sizeOf(Place subject) {
    int position = positionOf(subject);
    if (position >= 0 && position == call.arity() - 1 && call.packsArguments()) {
      return call.arguments().size() - position;
    }
    if (outer != null && position >= 0 && outer.positionOf(call.arguments().get(position)) >= 0) {
      return outer.sizeOf(call.arguments().get(position));
    }
    Place value = passedFor(subject);
    return value == null ? null : KnownSize.of(value);
  }

  private @Nullable Object constantOf(Place side) {
    Place value = requireNonNullElse(passedFor(side), side).definition();
    VarSymbol variable = value.variable();
    return variable != null && variable.isEnum() ? variable : value.constant();
  }

  private @Nullable Place passedFor(Place parameter) {
    int position = positionOf(parameter);
    Place argument =
        position == call.arity() - 1 && call.packsArguments() ? null : call.argument(position);
    return argument == null || outer == null
        ? argument
        : requireNonNullElse(outer.passedFor(argument), argument);
  }

  private int positionOf(Place parameter) {
    VarSymbol variable = parameter.local();
    return variable == null || !callee.unit().writes(variable).isEmpty()
        ? -1
        : callee.parameters().indexOf(variable);
  }
}
