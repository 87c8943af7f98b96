package dev.iterlint.rules.mutation.quiet;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Symbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.KeyTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.program.Callees;
import dev.iterlint.program.Member;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import javax.lang.model.element.ElementKind;

/**
 * The change is made only if the visited element is missing, or only for a key that equals it.
 *
 * <pre>{@code
 * if (!names.contains(name)) {
 *   names.add(name);
 * }
 * }</pre>
 */
public final class VisitedIsPresent {
  private VisitedIsPresent() {}

  public static boolean applies(Effect<Change> change, Iteration iteration) {
    return !change.kind().removes()
        && change.chain().stream()
            .anyMatch(
                step ->
                    KeyTest.at(step.site()).stream()
                            .anyMatch(test -> findsVisitedMissing(test, step, change, iteration))
                        || (VisitedKey.addsNothingIfPresent(change, iteration)
                            && Guard.at(step.site()).stream()
                                .anyMatch(guard -> equatesKeys(guard, step, change, iteration))));
  }

  private static boolean findsVisitedMissing(
      KeyTest test, Effect<Change> step, Effect<Change> change, Iteration iteration) {
    AccessPath asked = Identity.receiver(test.lookup());
    Place sought = test.lookup().argument(0);
    // A lookup that gives null may have found a null value, but then a put adds no key either.
    if (test.present()
        || asked == null
        || sought == null
        || !asked.backing().equals(step.collection())) {
      return false;
    }
    AccessPath visited = change.translate(step, Identity.of(sought));
    return test.lookup().isDeclaredIn(Classes.COLLECTION)
        ? iteration.isElement(visited)
        : iteration.isKey(visited);
  }

  /**
   * Keys that agree in one member are taken to be equal, unless their class is seen to lack equals.
   */
  private static boolean equatesKeys(
      Guard guard, Effect<Change> step, Effect<Change> change, Iteration iteration) {
    List<Place> sides = guard.equalSides();
    Call test = Call.at(guard.test());
    if (sides.size() != 2 || (test != null && !Naming.EQUALS.matches(test))) {
      return false;
    }
    Member one = Member.readBy(sides.get(0));
    Member other = Member.readBy(sides.get(1));
    if (one != null
        && other != null
        && one.symbol().equals(other.symbol())
        && mayDefineEquals(one.holder())
        && areKeys(List.of(one.holder(), other.holder()), step, change, iteration)) {
      return true;
    }
    return areKeys(sides, step, change, iteration);
  }

  private static boolean areKeys(
      List<Place> sides, Effect<Change> step, Effect<Change> change, Iteration iteration) {
    int stored = Iterables.indexOf(sides, side -> Identity.of(side).equals(step.operand(0)));
    AccessPath other =
        stored < 0 ? null : change.translate(step, Identity.of(sides.get(1 - stored)));
    return other != null && iteration.isCurrent(other);
  }

  private static boolean mayDefineEquals(Place key) {
    Symbol type = key.type().tsym;
    return !Classes.isLibrary(type)
        && (key.unit().declaration(type) == null
            || type.getKind() == ElementKind.RECORD
            || Callees.named("equals", key.unit()).stream()
                .anyMatch(equals -> type.equals(equals.path().enclosingClass())));
  }
}
