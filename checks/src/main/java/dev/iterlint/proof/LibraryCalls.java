package dev.iterlint.proof;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.ArgumentUse;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import org.jspecify.annotations.Nullable;

/** Adds what the library calls of known purity read and change to a footprint. */
record LibraryCalls(
    FootprintScanner scanner, Footprint footprint, ImplicitCalls implicitCalls, boolean presumes) {

  void add(Call call, Purity purity) {
    // Code relies on the null for a missing key to fail when it is unboxed or used.
    footprint.validates |=
        purity == Purity.VALIDATES
            || (Role.GET_BY_KEY.matches(call)
                && Guard.comparedWithNull(call.path().user()) == null);
    if (Role.NULL_TEST.matches(call)) {
      return;
    }
    if (Role.COLLECT.matches(call) || call.isDeclaredIn(Classes.COLLECTORS)) {
      call.arguments().forEach(this::fillSupplied);
    }
    if (!presumes && Purity.looksInside(call)) {
      inspectContents(call);
    }
    Place subject = call.isConstructor() ? null : call.subject();
    boolean hasSubject = !call.isConstructor() && call.receiver() == null;
    if (subject == null && hasSubject && !call.isStatic()) {
      // An inherited method may be overridden; a reference works on whatever it is handed.
      scanner.doubtIf(!call.isReference());
      scanner.object(Ownership.unknown(call.method().owner.type), call.method().owner.type);
    }
    if (call.receiver() != null) {
      scanner.operand(call.receiver(), true);
    }
    call.arguments()
        .forEach(argument -> scanner.operand(argument, ArgumentUse.of(call) == ArgumentUse.WALKS));
    if (call.isReference()) {
      call.parameterTypes().forEach(type -> scanner.object(Ownership.unknown(type), type));
      footprint.runsUnseenCode |= purity == Purity.FILLS_ARRAY;
      scanner.doubtIf(call.parameterTypes().stream().anyMatch(scanner::isCode));
    }
    Access access = Access.of(call);
    if (purity == Purity.CHANGES_SUBJECT
        && presumes
        && subject != null
        && SingleUse.of(subject) != null) {
      // What an iterator does to its collection is part of its own pass.
      footprint.runsUnseenCode = true;
    } else if (purity == Purity.CHANGES_SUBJECT) {
      footprint.changed.add(ownershipOf(subject, call));
      footprint.runsUnseenCode |= subject != null && scanner.isCustom(subject, true);
    } else if (purity == Purity.FILLS_ARRAY) {
      fillArrays(call);
    } else if (access == Access.NEXT
        || access == Access.PREVIOUS
        || (Consumption.of(call) == Consumption.DRAINS && call.receiver() != null)) {
      advance(subject);
    } else if (Change.of(call) == Change.ACCESSES && mayBeAccessOrdered(subject)) {
      footprint.accessed.add(ownershipOf(subject, call));
    }
  }

  /** A collector or comparator works on what the type arguments of its result say. */
  private void inspectContents(Call call) {
    call.operands().forEach(operand -> implicitCalls.inside(operand.type()));
    if (call.isReference() || call.isStatic() || call.isConstructor()) {
      implicitCalls.inside(call.path().type());
    }
  }

  /** A collector adds to whatever its supplier gives it. */
  private void fillSupplied(Place argument) {
    Place supplier = argument.definition();
    if (!argument.isA(Classes.SUPPLIER)) {
      return;
    }
    if (supplier.isLambda()) {
      new Body(supplier).results().forEach(each -> footprint.changed.add(Ownership.of(each)));
    } else {
      Call reference = Call.at(supplier);
      footprint.runsUnseenCode |= reference == null || !reference.isConstructor();
    }
  }

  private Ownership ownershipOf(@Nullable Place subject, Call call) {
    return subject == null ? Ownership.unknown(call.method().owner.type) : Ownership.of(subject);
  }

  private void fillArrays(Call call) {
    for (Place argument : call.arguments()) {
      boolean isOrigin = Role.ARRAY_COPY.matches(call) && call.indexOf(argument) == 0;
      if (!isOrigin && !argument.type().isPrimitive()) {
        footprint.changed.add(Ownership.of(argument));
      }
    }
  }

  /** Moving a collection's own iterator changes only the iterator; any other may run code. */
  private void advance(@Nullable Place iterator) {
    VarSymbol variable = Variables.named(iterator);
    if (iterator == null || View.of(Call.at(iterator.definition())) != View.CURSOR) {
      footprint.runsUnseenCode = true;
    } else if (variable != null) {
      footprint.assigned.add(variable);
    }
  }

  private boolean mayBeAccessOrdered(@Nullable Place map) {
    if (map == null) {
      return true;
    }
    if (Trait.KEY_ORDERED.isShownBy(map) || Ownership.of(map).kind() == Ownership.Kind.IMMUTABLE) {
      return false;
    }
    Origins origins = Origins.of(map);
    return origins.isOpen()
        || !origins.sources().stream()
            .map(Call::at)
            .allMatch(
                made ->
                    made != null
                        && Purity.of(made) != null
                        && Boolean.FALSE.equals(Trait.accessOrder(made)));
  }
}
