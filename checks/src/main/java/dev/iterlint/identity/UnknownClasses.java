package dev.iterlint.identity;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Change;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Unknowns;
import java.util.Objects;
import java.util.stream.Stream;

/** Whether an object may be of a class that is missing, and so may behave in any way. */
final class UnknownClasses {
  private UnknownClasses() {}

  /** For a value that a container or a generic method gives. */
  static boolean mayBeInContainer(Place value) {
    return isInferredFromUnknown(value) || isTakenFromUnknown(value) || mayBeStoredUnknown(value);
  }

  static boolean isShownBy(Place value) {
    Call call = Call.invocationAt(value);
    ClassSymbol self =
        call != null && call.receiver() == null && View.of(call) != null && !call.isStatic()
            ? value.enclosingClass()
            : null;
    return Unknowns.hideClassOf(self == null ? value.type() : self.type, value.unit());
  }

  /** A container that unknown code has made may come filled. */
  private static boolean isTakenFromUnknown(Place value) {
    Place container = Call.receiverAt(value);
    return container != null && Origins.of(container).passThroughUnknownClass();
  }

  /** Where an argument is unknown, javac takes the result's type from what is expected. */
  private static boolean isInferredFromUnknown(Place value) {
    Call call = Call.invocationAt(value);
    return call != null
        && call.method().getTypeParameters().contains(call.resultType().tsym)
        && !Trait.WRITABLE.isShownBy(value)
        && call.arguments().stream().anyMatch(argument -> Unknowns.areIn(argument.type()));
  }

  /** Whether the file puts an object of an unknown class into a container of such values. */
  private static boolean mayBeStoredUnknown(Place value) {
    SourceUnit unit = value.unit();
    return Change.TABLE.callsIn(unit).stream()
        .map(Call::at)
        .filter(Objects::nonNull)
        .filter(call -> requireNonNull(Change.of(call)).adds())
        .filter(
            call ->
                call.receiver() != null
                    && requireNonNull(call.receiver()).type().getTypeArguments().stream()
                        .anyMatch(
                            held ->
                                !held.hasTag(TypeTag.ERROR)
                                    && unit.haveSameErasure(held, value.type())))
        .map(Call::lastArgument)
        .filter(Objects::nonNull)
        .flatMap(
            stored ->
                stored.isLambda()
                    ? Body.resultsOf(stored).stream()
                    : Stream.of(stored.definition()))
        .anyMatch(
            stored ->
                stored.isMethodReference()
                    ? Callees.at(stored) == Callees.Kind.UNRESOLVED
                    : isShownBy(stored));
  }
}
