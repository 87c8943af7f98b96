package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.rules.reuse.quiet.LabelThenValue;
import dev.iterlint.rules.reuse.quiet.MarkerThenValue;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The evidence that two steps of an iterator were meant to give one element, and not a pair. */
public final class SameElementEvidence {
  private SameElementEvidence() {}

  public static boolean isMeant(Call first, Call second) {
    List<Place> readings = readingsOf(first);
    List<Guard> tests = testsOf(first, second);
    if (first.path().isStatement()
        || second.path().isStatement()
        || MarkerThenValue.applies(readings, tests, second)) {
      return false;
    }
    boolean onlyTested =
        !tests.isEmpty()
            && readings.stream()
                .allMatch(
                    reading ->
                        isLogged(reading)
                            || tests.stream().anyMatch(test -> reading.isWithin(test.test())));
    if (onlyTested || looksUpKey(first, second)) {
      return true;
    }
    boolean isKept = holder(first) != null;
    if (readings.isEmpty()
        || (isKept && holder(second) != null)
        || LabelThenValue.applies(first, second)) {
      return false;
    }
    boolean onlyLogged = readings.stream().allMatch(SameElementEvidence::isLogged);
    boolean secondIsOnlyLogged =
        holder(second) != null
            && readingsOf(second).stream().allMatch(SameElementEvidence::isLogged);
    boolean logsOneOfThem =
        onlyLogged != isLogged(second.path()) && (onlyLogged || !isKept) && !secondIsOnlyLogged;
    return logsOneOfThem
        || (holder(second) == null
            && (!isKept || second.path().isA(Classes.ENTRY))
            && readsOtherParts(readings, second, isKept));
  }

  /** Whether no reading as a pair, or as a marker and its value, makes sense. */
  public static boolean isBeyondDoubt(Call first, Call second) {
    List<Guard> tests = testsOf(first, second);
    boolean readsKeyThenValue =
        tests.isEmpty()
            && second.path().enclosingLoopOrLambda() != null
            && Access.ENTRY_VALUE.matches(Call.on(second.path()))
            && readingsOf(first).stream()
                .allMatch(reading -> Access.ENTRY_KEY.matches(Call.on(reading)));
    boolean readsKeyThenLooksUp =
        looksUpKey(first, second)
            && second.path().enclosingLoopOrLambda() != null
            && readingsOf(first).stream()
                .noneMatch(reading -> Naming.LOOKUP.matches(Call.taking(reading)));
    return (!readingsOf(first).isEmpty() && (readsKeyThenValue || readsKeyThenLooksUp))
        || tests.stream().anyMatch(test -> makesUseSafe(test, first, second));
  }

  /** A test for null or for a class says nothing about any other element. */
  private static boolean makesUseSafe(Guard test, Call first, Call second) {
    if (test.test().tree() instanceof InstanceOfTree match) {
      return test.answer()
          && match.getPattern() == null
          && second.path().user().is(Tree.Kind.TYPE_CAST)
          && first.unit().haveSameErasure(second.path().user().type(), getType(match.getType()));
    }
    return holder(first) == null && first.path().equals(test.nonNullOperand());
  }

  /** The guards of the second step that look at the first element. */
  private static List<Guard> testsOf(Call first, Call second) {
    List<Place> readings = readingsOf(first);
    List<Guard> tests = Guard.at(second.path());
    tests.removeIf(guard -> readings.stream().noneMatch(reading -> reading.isWithin(guard.test())));
    return tests;
  }

  /** The expressions that stand for the element of a step. */
  private static List<Place> readingsOf(Call step) {
    VarSymbol holder = holder(step);
    return holder == null ? List.of(step.path()) : step.unit().uses(holder);
  }

  /** The local that keeps the very element of a step. */
  public static @Nullable VarSymbol holder(Call step) {
    return step.path().withCasts().holder();
  }

  /** Whether one step gives a key of a map, and the other is used to look up its value there. */
  private static boolean looksUpKey(Call first, Call second) {
    Call lookup = Call.taking(second.path().withCasts());
    Place cursor = second.receiver();
    Place keys = cursor == null ? null : Call.receiverAt(cursor.definition());
    Place map = Naming.LOOKUP.matches(lookup) ? lookup.receiver() : null;
    if (lookup == null || keys == null || map == null || map.isA(Classes.LIST)) {
      return false;
    }
    Call other = Call.taking(first.path().withCasts());
    return (other == null || !other.method().equals(lookup.method()))
        && Identity.of(keys).backing().equals(Identity.of(map));
  }

  public static boolean isLogged(Place value) {
    Place statement = value.statement();
    return statement != null
        && statement.is(Tree.Kind.EXPRESSION_STATEMENT)
        && Naming.LOGGING.matches(Call.at(statement.onlyExpression()));
  }

  /** Whether the two are asked for different properties, or only one of them for any. */
  private static boolean readsOtherParts(List<Place> readings, Call second, boolean isKept) {
    String other = property(second.path());
    for (Place reading : readings) {
      String one = property(reading);
      boolean isWhole = one == null || other == null;
      if (Objects.equals(one, other)
          || isComparedWith(reading, second.path())
          || isComparedWith(second.path(), reading)
          || (isWhole
              && (isKept
                  || !second.path().isWithin(requireNonNullElse(reading.statement(), reading))))) {
        return false;
      }
    }
    return true;
  }

  /** Whether one element is given to a method of the other, as in {@code a.distanceTo(b)}. */
  private static boolean isComparedWith(Place receiver, Place argument) {
    Call call = Call.on(receiver.withCasts());
    return call != null && argument.isWithin(call.tree());
  }

  /** The field or accessor that is read from a value; null if it is used as a whole. */
  private static @Nullable String property(Place value) {
    if (!(value.withCasts().up().tree() instanceof MemberSelectTree select)) {
      return null;
    }
    String name = select.getIdentifier().toString();
    return Naming.CONVERSION.matches(name) || Naming.CHARACTER_AT.matches(name) ? null : name;
  }
}
