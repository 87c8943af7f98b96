package dev.iterlint.rules.deref.boxed.quiet;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;

/**
 * The values are constants, small boxes or sentinels, of which there is one object each.
 *
 * <pre>{@code
 * for (String mode : List.of("read", "write")) {
 *   count += mode == "read" ? 1 : 0;
 * }
 * }</pre>
 */
public final class SharedInstances {
  private static final int MOST_STEPS = 3;

  private SharedInstances() {}

  public static boolean applies(Place one, Place other) {
    return Stream.of(one, other)
            .anyMatch(side -> isSentinel(side) || isSentinelFromTable(side) || isCachedBox(side))
        || (isConstant(one, MOST_STEPS) && isConstant(other, MOST_STEPS));
  }

  /** An object that is made or named to be recognised, rather than a value to compare with. */
  private static boolean isSentinel(Place operand) {
    Place value = operand.definition();
    if (value.constantDefinition().is(Tree.Kind.NEW_CLASS)) {
      return true;
    }
    VarSymbol field = value.variable();
    if (field == null || !field.isStatic() || !Variables.isFinal(field)) {
      return false;
    }
    return operand.unit().declaration(field) == null
        || (field.getConstValue() == null && value.constantDefinition().constant() == null)
        || operand.unit().uses(field).stream().anyMatch(SharedInstances::isHandedOn);
  }

  private static boolean isSentinelFromTable(Place operand) {
    List<Place> possible = possibleValues(operand.definition());
    return !possible.isEmpty()
        && possible.stream().allMatch(each -> each.variable() != null && isSentinel(each));
  }

  private static boolean isHandedOn(Place constant) {
    Call taker = Call.taking(constant);
    return !constant.user().isBinary()
        && Call.on(constant) == null
        && (taker == null || Lookup.of(taker) == null);
  }

  /** Boxing gives one object for each small number and each ASCII character. */
  private static boolean isCachedBox(Place operand) {
    Place value = operand.constantDefinition();
    Call boxing = Call.at(value);
    Place boxed = Role.BOX.matches(boxing) ? boxing.argument(0) : value;
    Object constant =
        boxed == null || operand.isA(Classes.STRING, Classes.DOUBLE, Classes.FLOAT)
            ? null
            : boxed.constant();
    long number =
        constant instanceof Character character
            ? character
            : constant instanceof Number whole ? whole.longValue() : Long.MAX_VALUE;
    return number >= Byte.MIN_VALUE && number <= Byte.MAX_VALUE;
  }

  /** Equal String constants are one object, wherever they travel. */
  private static boolean isConstant(Place operand, int steps) {
    Place value = operand.constantDefinition();
    Object constant = value.constant();
    if (constant instanceof String
        || (constant instanceof Integer number && number == number.byteValue())
        || value.isNull()
        || Role.INTERNED_NAME.matches(Call.at(value))) {
      return true;
    }
    List<Place> possible = steps == 0 ? List.of() : possibleValues(value);
    return !possible.isEmpty() && possible.stream().allMatch(each -> isConstant(each, steps - 1));
  }

  /** All that an expression can give; nothing if that cannot be seen. */
  private static List<Place> possibleValues(Place value) {
    VarSymbol variable = value.variable();
    if (variable != null && Variables.isField(variable)) {
      Origins origins = Origins.of(value);
      return origins.isOpen() ? List.of() : origins.sources();
    }
    Traversal traversal = Traversal.thatBinds(value);
    if (traversal != null) {
      return traversal.isMapped() ? List.of() : Expressions.listedElements(traversal.source());
    }
    if (value.isArrayAccess()) {
      return Expressions.listedElements(value.qualifier());
    }
    // An update stands for its own result, which is no constant.
    return variable != null && variable.getKind() != ElementKind.LOCAL_VARIABLE
        ? List.of()
        : ValueSteps.from(value, Via.BRANCH, Via.RESULT, Via.ASSIGNMENT, Via.UPDATE);
  }
}
