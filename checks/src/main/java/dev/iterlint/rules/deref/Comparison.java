package dev.iterlint.rules.deref;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Change;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A call that compares a value with another, or looks it up.
 *
 * @param subject the other value, or the collection or map that is searched
 * @param wanted the type that {@code given} needs in order to match
 * @param forwarded whether the call runs a helper of the file, which does the comparing
 */
public record Comparison(
    Call call, Lookup kind, Operand subject, Operand given, Type wanted, boolean forwarded) {
  public boolean isEquality() {
    return kind == Lookup.EQUALS;
  }

  public SourceUnit unit() {
    return call.unit();
  }

  /** This and, for an equality, the same with its sides exchanged. */
  public List<Comparison> bothWays() {
    Comparison flipped =
        new Comparison(
            call, kind, /* subject= */ given, /* given= */ subject, given.type(), forwarded);
    return isEquality() ? List.of(this, flipped) : List.of(this);
  }

  /** Whether the call is the library's {@code remove} with one argument. */
  public boolean removes() {
    return !forwarded && Role.REMOVE.matches(call) && call.arity() == 1;
  }

  /** Whether the call is the library's {@code contains}, {@code containsKey} or their kin. */
  public boolean asksIfContained() {
    return !forwarded && Role.CONTAINS.matches(call);
  }

  /** The elements or keys that the file puts into the searched collection, or maps into it. */
  public List<Place> storedInSubject() {
    VarSymbol searched = Variables.named(subject.path());
    if (searched == null || (kind != Lookup.KEY && kind != Lookup.ELEMENT)) {
      return List.of();
    }
    Stream<Place> added =
        unit().uses(searched).stream()
            .map(Call::on)
            .filter(store -> Change.of(store) != null && requireNonNull(Change.of(store)).adds())
            .map(store -> store.argument(0))
            .filter(Objects::nonNull);
    Stream<Place> mapped =
        Stream.ofNullable(unit().initializer(searched))
            .flatMap(value -> Pipeline.endingAt(value).stages().stream())
            .filter(stage -> stage.operation() == StreamOperation.MAPS)
            .flatMap(stage -> stage.call().arguments().stream())
            .flatMap(function -> Body.resultsOrSelf(function).stream());
    return Stream.concat(added, mapped).map(Place::definition).toList();
  }

  /** A finding that says what the two sides are, and what to do. */
  public Finding finding(String advice, List<Fix> fixes) {
    String message = describe() + "; " + advice;
    return LiveRemoval.upsetsLoop(call)
        ? Finding.at(call.path(), message + LiveRemoval.ADVICE)
        : Finding.at(call.path(), message).withFixes(fixes);
  }

  public Finding finding(String advice, Optional<Fix> fix) {
    return finding(advice, fix.stream().toList());
  }

  /** The first half of a message: the two sides, their types, and what comes of it. */
  public String describe() {
    return describe(isEquality() ? "is never equal to" : "is never found");
  }

  public String describe(String outcome) {
    String value = given.quote() + " (" + TypeFit.name(given.type(), unit()) + ") " + outcome;
    String type = TypeFit.name(wanted, unit());
    if (isEquality()) {
      return value + " " + subject.quote() + " (" + type + ")";
    }
    String part = Ascii.toLowerCase(kind.name());
    return "%s among the %s %ss of %s".formatted(value, type, part, subject.quote());
  }
}
