package dev.iterlint.rules.deref.write.fix;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Sets;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Grade;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Purity;
import dev.iterlint.model.SingleUse;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Whether storing a lost value where its element came from is the one evident repair. */
final class WriteBack {
  private WriteBack() {}

  /**
   * Whether the store is proved to succeed, and the rest of the round not to read what it
   * overwrites.
   */
  static Grade grade(ElementVariable variable) {
    Place container = Destination.ownerOf(variable.source());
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
            && !mayBeMeantForAnother(round, container, variable)
            && servesOnlyTheWrite(round, variable)
            && !readsOtherElements(round, container, variable));
  }

  /**
   * A variable that the loop leaves alone may be where the value should go: the sides of {@code n =
   * max} may be swapped, or a result may be waiting to be filled.
   */
  private static boolean mayBeMeantForAnother(
      Place round, Place container, ElementVariable variable) {
    SourceUnit unit = round.unit();
    Set<VarSymbol> inWrites =
        unit.writes(variable.symbol()).stream()
            .flatMap(write -> write.variables().stream())
            .collect(toImmutableSet());
    return Sets.union(round.outermostMember().variables(), Set.copyOf(round.body().parameters()))
        .stream()
        .filter(
            other ->
                !container.variables().contains(other)
                    && !Variables.variesIn(other, round)
                    && !other.equals(variable.symbol())
                    && unit.declaration(other) != null)
        .anyMatch(
            other ->
                (inWrites.contains(other) && isSwappable(other, round, variable))
                    || isWaiting(other, inWrites.contains(other), round, container));
  }

  private static boolean isSwappable(VarSymbol other, Place round, ElementVariable variable) {
    SourceUnit unit = round.unit();
    TypeFit fit = TypeFit.of(unit);
    Type type = other.type instanceof Type.ArrayType array ? array.elemtype : other.type;
    boolean fits =
        (fit.primitive(type).isNumeric() && fit.primitive(variable.symbol().type).isNumeric())
            || unit.haveSameErasure(other.type, variable.symbol().type);
    boolean isReadLater =
        unit.uses(other).stream()
            .anyMatch(use -> round.precedes(use) && use.isWithin(round.outermostMember()));
    return fits
        && !Variables.isFinal(other)
        && (isReadLater
            || (Variables.isField(other)
                && unit.writes(other).stream()
                    .allMatch(
                        write ->
                            requireNonNullElse(write.storedValue(), write).constant() != null)));
  }

  /**
   * A parameter that is at most measured, a field that was just emptied, or a local that is read as
   * it was made.
   */
  private static boolean isWaiting(
      VarSymbol other, boolean isInWrite, Place round, Place container) {
    SourceUnit unit = round.unit();
    List<Place> uses = unit.uses(other);
    if (other.getKind() == ElementKind.PARAMETER) {
      return !Purity.isValue(other.type)
          && uses.stream()
              .allMatch(
                  use ->
                      SizeTest.measuredBy(Call.on(use) == null ? use.user() : use.user().up())
                          != null);
    }
    if (Variables.isField(other)
        && !Purity.isValue(other.type)
        && !Footprint.presumed(round).isSeenToChange(Ownership.of(uses.get(0)), round)) {
      return uses.stream()
              .anyMatch(
                  use ->
                      use.body().equals(container.body())
                          && use.precedes(round)
                          && (use.isOverwritten() || Change.of(Call.on(use)) == Change.CLEARS))
          && !feeds(other, container);
    }
    Place value = Variables.isField(other) ? null : unit.initializer(other);
    return value != null
        && value.precedes(round)
        && uses.stream().anyMatch(round::precedes)
        && ((value.constant() != null && !Variables.isFinal(other) && !isInWrite)
            || (Ownership.of(value).isFresh()
                && !Footprint.presumed(round).isSeenToChange(Ownership.of(uses.get(0)), round)
                && !feeds(other, container)));
  }

  private static boolean feeds(VarSymbol other, Place container) {
    return Dependencies.of(container, container.outermostMember()).stream()
        .anyMatch(use -> other.equals(use.variable()));
  }

  /**
   * Where the element is put to another use, the assignment may be a leftover, or meant for that
   * use.
   */
  private static boolean servesOnlyTheWrite(Place round, ElementVariable variable) {
    List<Place> writes = round.unit().writes(variable.symbol());
    Set<@Nullable Place> testsOfWrites =
        writes.stream()
            .flatMap(write -> Guard.between(write, round).stream())
            .map(guard -> guard.test().statement())
            .collect(toCollection(HashSet::new));
    return round.find(Place::isStatement).stream()
        .filter(effect -> !writes.contains(effect))
        .flatMap(
            effect ->
                Stream.concat(
                    Stream.of(effect),
                    Guard.between(effect, round).stream()
                        .map(Guard::test)
                        .filter(test -> !testsOfWrites.contains(test.statement()))))
        .flatMap(use -> Dependencies.of(use, round).stream())
        .noneMatch(use -> variable.symbol().equals(use.variable()));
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
}
