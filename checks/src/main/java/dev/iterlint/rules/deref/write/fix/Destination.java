package dev.iterlint.rules.deref.write.fix;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Grade;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IteratorLoop;
import dev.iterlint.traversal.Traversal;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Whether the value of an element's variable can be stored in a container. */
final class Destination {
  private Destination() {}

  static @Nullable Place mapOf(Place collection) {
    Place map = View.of(Call.at(collection)) == View.VALUES ? Call.receiverAt(collection) : null;
    return map != null && map.isA(Classes.MAP) ? map : null;
  }

  /** Whether the variable's value can be stored there, and someone will see it. */
  static boolean accepts(Place container, ElementVariable variable) {
    SourceUnit unit = container.unit();
    Type stored = storedType(container);
    Type own = variable.symbol().type;
    if (stored == null
        || stored instanceof Type.CapturedType
        || !unit.types()
            .isSameType(unit.types().boxedTypeOrType(own), unit.types().boxedTypeOrType(stored))) {
      return false;
    }
    AccessPath object = Identity.of(container);
    boolean isTemporary =
        Call.at(container) != null && object.root().kind() == AccessPath.Kind.RESULT;
    Place owner = ownerOf(container);
    return !isTemporary
        && !Identity.of(owner).hasView(View.READ_ONLY, View.TRANSFORMED, View.FILTERED)
        && !Origins.of(owner).anySeenIs(Trait.IMMUTABLE);
  }

  /**
   * Whether the store is proved to succeed, and the rest of the round not to read what it
   * overwrites.
   */
  static Grade gradeOfStoring(ElementVariable variable) {
    Place container = ownerOf(variable.source());
    Place round =
        variable.origin().isLoop()
            ? variable.origin().loopBody()
            : variable.declaration().up().isLambda()
                ? variable.declaration().up()
                : requireNonNullElse(
                    variable.origin().enclosingLoopOrLambda(), variable.origin().body().code());
    boolean storesNull =
        container.unit().writes(variable.symbol()).stream()
            .map(Place::storedValue)
            .anyMatch(value -> value != null && value.isNull());
    return Grade.sureIf(
        (container.isArray() || Origins.of(container).isWritable())
            && !storesNull
            && !mayBeSwapped(round, variable)
            && servesOnlyTheWrite(round, variable)
            && !readsOtherElements(round, container, variable));
  }

  /**
   * In {@code if (n > max) n = max;} the slip may be in the sides, if nothing else ever sets {@code
   * max}.
   */
  private static boolean mayBeSwapped(Place round, ElementVariable variable) {
    SourceUnit unit = round.unit();
    return unit.writes(variable.symbol()).stream()
        .flatMap(write -> write.variables().stream())
        .anyMatch(
            other ->
                !other.equals(variable.symbol())
                    && !Variables.isFinal(other)
                    && other.getKind() != ElementKind.PARAMETER
                    && !Variables.isDeclaredIn(other, round)
                    && unit.declaration(other) != null
                    && unit.writes(other).isEmpty()
                    && unit.haveSameErasure(
                        unit.types().boxedTypeOrType(other.type),
                        unit.types().boxedTypeOrType(variable.symbol().type))
                    && unit.uses(other).stream()
                        .anyMatch(
                            use ->
                                !use.isWithin(round)
                                    && (Variables.isField(other) || round.precedes(use))));
  }

  /**
   * Where the element is put to another use first, the assignment may be a leftover, or meant for
   * that use.
   */
  private static boolean servesOnlyTheWrite(Place round, ElementVariable variable) {
    return round.find(Place::isStatement).stream()
        .allMatch(
            effect ->
                variable.symbol().equals(effect.written())
                    || Dependencies.of(effect, round).stream()
                        .noneMatch(use -> variable.symbol().equals(use.variable())));
  }

  /**
   * {@code replaceAll} counts as a change for the sublists and iterators of an {@code ArrayList}.
   */
  static boolean hasLiveView(Place list) {
    return list.isA(Classes.LIST)
        && (Traversal.around(list).stream()
                .anyMatch(outer -> Identity.same(list, outer.collection()))
            || View.TABLE.callsIn(list.unit()).stream()
                .filter(view -> !view.isWithin(list))
                .anyMatch(view -> mayGoStale(view, list)));
  }

  private static boolean mayGoStale(Place view, Place list) {
    Call maker = Call.at(view);
    boolean isWindow = View.of(maker) == View.SUB_LIST || Role.PARTITION.matches(maker);
    return (isWindow || View.of(maker) == View.CURSOR)
        && (Identity.of(view).backing().equals(Identity.of(list).backing())
            || (isWindow && !view.body().equals(list.body())));
  }

  /** The collection behind an entry or an iterator, as far as that can be seen. */
  private static Place ownerOf(Place container) {
    Traversal entries = container.isA(Classes.ENTRY) ? Traversal.thatBinds(container) : null;
    Place source = entries == null ? container : entries.source();
    return requireNonNullElse(IteratorLoop.collectionOf(source), source);
  }

  private static boolean readsOtherElements(
      Place round, Place container, ElementVariable variable) {
    AccessPath backing = Identity.of(container).backing();
    Place ownRead = variable.origin().isWithin(round) ? variable.origin() : variable.declaration();
    return round.contains(
        use -> {
          if (!use.namesValue() || use.isWithin(ownRead) || SingleUse.of(use) != null) {
            return false;
          }
          return Identity.of(use).backing().equals(backing)
              ? SizeTest.measuredBy(Call.on(use) == null ? use.user() : use.user().up()) == null
              : Callees.body(Call.at(use)) != null
                  && Footprint.presumed(use).isSeenToRead(Ownership.of(container), round);
        });
  }

  private static @Nullable Type storedType(Place container) {
    return container.isA(Classes.ENTRY)
        ? container.unit().typeArgument(container.type(), Classes.ENTRY, 1)
        : Iterables.getLast(ElementTypes.of(container), null);
  }
}
