package dev.iterlint.rules.deref.boxed;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Grade;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.LiveRemoval;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A call of {@code remove} for which javac picks the overload that was not meant. */
final class RemoveOverloadFinder {
  private RemoveOverloadFinder() {}

  /** In a list of numbers both overloads make sense, so the number's origin decides. */
  static @Nullable Finding amongNumbers(Call call) {
    Place list = call.receiver();
    Operand number = Operand.of(call, 0);
    Change change = Change.of(call);
    if (list == null
        || number == null
        || !TypeFit.of(call.unit()).primitive(number.type()).isNumeric()
        || !(IterationCode.repeats(call.path())
            || IterationCode.isIterationResult(number.path()))) {
      return null;
    }
    NumberOrigin origin = new NumberOrigin(call, number, list);
    // Code that goes on with the removed element knows which overload it calls.
    if (change == Change.REMOVES_AT && isResultUnused(call) && origin.isElement()) {
      return elementAsPosition(call, number, list, Grade.sureIf(origin.isSeenToBeElement()));
    }
    return change == Change.REMOVES
            && TypeFit.of(call.unit()).primitive(number.type()).hasTag(TypeTag.INT)
            && origin.isPositionInList()
        ? positionAsElement(call, number, list)
        : null;
  }

  /** An Integer cannot be an element here, so it can only be a position. */
  static @Nullable Finding amongObjects(Comparison comparison) {
    Place list = comparison.subject().path();
    if (list == null) {
      return null;
    }
    Call call = comparison.call();
    if (list.isA(Classes.LIST)) {
      return positionAsElement(call, comparison.given(), list);
    }
    return new NumberOrigin(call, comparison.given(), list).isPositionInList()
        ? comparison.finding("only a List removes by position", Optional.empty())
        : null;
  }

  private static Finding elementAsPosition(Call call, Operand number, Place list, Grade grade) {
    TypeFit fit = TypeFit.of(call.unit());
    Type element = fit.primitive(requireNonNull(fit.elementOf(list.type())));
    CallRewrite rewrite = new CallRewrite(call, grade);
    String value =
        call.unit().types().isSubtype(number.type(), element)
            ? rewrite.text(number)
            : "(" + element.tsym.name + ") " + rewrite.primary(number);
    String boxed =
        call.unit().types().boxedClass(element).getSimpleName() + ".valueOf(" + value + ")";
    Optional<Fix> fix =
        LiveRemoval.upsetsLoop(call)
            ? Optional.empty()
            : rewrite.replace(number, boxed, "Remove the element");
    String message =
        "%s is a value, but as a primitive it selects remove(int), which takes it for a position in %s; box it"
            .formatted(number.quote(), list.quote());
    return Finding.at(call.path(), message).withFix(fix);
  }

  private static Finding positionAsElement(Call call, Operand number, Place list) {
    NumberOrigin origin = new NumberOrigin(call, number, list);
    boolean shifts = origin.ascends();
    CallRewrite rewrite =
        new CallRewrite(call, Grade.sureIf(origin.isSeenToBePosition() && origin.staysInPlace()));
    boolean isSafe =
        !shifts && isResultUnused(call) && !number.mayBeNull() && !LiveRemoval.upsetsLoop(call);
    Optional<Fix> fix =
        isSafe
            ? rewrite.replace(
                number, rewrite.primary(number) + ".intValue()", "Remove at the position")
            : Optional.empty();
    String advice = shifts ? "unbox it, and remove the highest position first" : "unbox it";
    String message =
        "%s is a position, but as an Integer it selects remove(Object), which looks for it among the elements of %s; %s"
            .formatted(number.quote(), list.quote(), advice);
    return Finding.at(call.path(), message).withFix(fix);
  }

  private static boolean isResultUnused(Call call) {
    return call.isReference() ? call.path().returnsNothing() : call.path().isDiscarded();
  }
}
