package dev.iterlint.rules.deref.boxed;

import static dev.iterlint.model.Classes.LIST;
import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Change;
import dev.iterlint.model.Supertypes;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.LiveRemoval;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.Optional;

/** A call of {@code remove} for which javac picks the overload that was not meant. */
final class RemoveOverloadFinder {
  private RemoveOverloadFinder() {}

  /** In a list of numbers both overloads make sense, so the number's origin decides. */
  static Optional<Finding> amongNumbers(Call call, SourceUnit unit) {
    TreePath list = call.receiver();
    Operand number = Operand.of(call, 0, unit);
    Change change = Change.TABLE.lookup(call, unit);
    if (list == null
        || number == null
        || !TypeFit.of(unit).primitive(number.type()).isNumeric()
        || !(IterationCode.repeats(call.path(), unit)
            || IterationCode.isIterationResult(number.path(), unit))) {
      return Optional.empty();
    }
    NumberOrigin origin = new NumberOrigin(call, number, list, unit);
    // Code that goes on with the removed element knows which overload it calls.
    if (change == Change.REMOVES_AT && isResultUnused(call, unit) && origin.isElement()) {
      return Optional.of(elementAsPosition(call, number, list, unit));
    }
    return change == Change.REMOVES
            && TypeFit.of(unit).primitive(number.type()).hasTag(TypeTag.INT)
            && origin.isPositionInList()
        ? Optional.of(positionAsElement(call, number, list, unit))
        : Optional.empty();
  }

  /** An Integer cannot be an element here, so it can only be a position. */
  static Optional<Finding> amongObjects(Comparison comparison, SourceUnit unit) {
    TreePath list = comparison.subject().path();
    if (list == null) {
      return Optional.empty();
    }
    Call call = comparison.call();
    if (Supertypes.of(unit).is(list, LIST)) {
      return Optional.of(positionAsElement(call, comparison.given(), list, unit));
    }
    return new NumberOrigin(call, comparison.given(), list, unit).isPositionInList()
        ? Optional.of(comparison.finding("only a List removes by position", Optional.empty(), unit))
        : Optional.empty();
  }

  private static Finding elementAsPosition(
      Call call, Operand number, TreePath list, SourceUnit unit) {
    Type element =
        TypeFit.of(unit)
            .primitive(requireNonNull(TypeFit.of(unit).elementOf(Expressions.typeOf(list))));
    CallRewrite rewrite = new CallRewrite(call, unit);
    String value =
        unit.types().isSubtype(number.type(), element)
            ? rewrite.text(number)
            : "(" + element.tsym.name + ") " + rewrite.primary(number);
    String boxed = unit.types().boxedClass(element).getSimpleName() + ".valueOf(" + value + ")";
    Optional<Fix> fix =
        LiveRemoval.upsetsLoop(call, unit)
            ? Optional.empty()
            : rewrite.replace(number, boxed, "Remove the element");
    return Finding.at(
            call.path(),
            number.quote(unit)
                + " is a value, but as a primitive it selects remove(int), which takes it for a position in "
                + Finding.quote(unit, list.getLeaf())
                + "; box it")
        .withFixes(fix.stream().toList());
  }

  private static Finding positionAsElement(
      Call call, Operand number, TreePath list, SourceUnit unit) {
    CallRewrite rewrite = new CallRewrite(call, unit);
    boolean shifts = new NumberOrigin(call, number, list, unit).ascends();
    boolean isSafe =
        !shifts
            && isResultUnused(call, unit)
            && !Expressions.mayBeNull(number.path(), unit)
            && !LiveRemoval.upsetsLoop(call, unit);
    Optional<Fix> fix =
        isSafe
            ? rewrite.replace(
                number, rewrite.primary(number) + ".intValue()", "Remove at the position")
            : Optional.empty();
    String advice = shifts ? "unbox it, and remove the highest position first" : "unbox it";
    return Finding.at(
            call.path(),
            number.quote(unit)
                + " is a position, but as an Integer it selects remove(Object), which looks for it among the elements of "
                + Finding.quote(unit, list.getLeaf())
                + "; "
                + advice)
        .withFixes(fix.stream().toList());
  }

  private static boolean isResultUnused(Call call, SourceUnit unit) {
    return call.isReference()
        ? Expressions.returnsNothing(call.tree(), unit)
        : Expressions.isDiscarded(call.path(), unit);
  }
}
