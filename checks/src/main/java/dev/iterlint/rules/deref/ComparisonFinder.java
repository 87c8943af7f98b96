package dev.iterlint.rules.deref;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one scan for comparisons whose two sides have different types. */
final class ComparisonFinder {
  private static final int MOST_HELPERS = 3;

  private final SourceUnit unit;
  private final List<Comparison> found = new ArrayList<>();

  private ComparisonFinder(SourceUnit unit) {
    this.unit = unit;
  }

  static List<Comparison> ofDifferentTypes(SourceUnit unit) {
    ComparisonFinder scan = new ComparisonFinder(unit);
    for (String name : Lookup.TABLE.names()) {
      for (Place path : unit.index().callsNamed(name)) {
        Call call = Call.at(path);
        if (call != null && call.arity() > 0) {
          scan.addLibraryCall(call);
        }
      }
    }
    return scan.found;
  }

  private void addLibraryCall(Call call) {
    int position = call.isStatic() ? call.arity() - 1 : 0;
    if (!isObject(call.parameterTypes().get(position))) {
      return;
    }
    Operand given = Operand.of(call, position);
    Operand subject = Operand.of(call, position - 1);
    if (given == null
        || subject == null
        || (Prefilter.of(unit).isOn() && isPlainlyRight(subject.type(), given.type(), call))) {
      return;
    }
    Lookup kind = Lookup.of(call);
    // A collection with a lookup of its own may well accept more than its element type.
    if (kind != null && (kind == Lookup.EQUALS || Classes.isLibrary(call.method()))) {
      add(call, kind, subject, given, 0);
    }
  }

  /** Settles nearly all calls in real code, such as a String key in a map with String keys. */
  private boolean isPlainlyRight(Type subject, Type given, Call call) {
    if (given.isParameterized() || isObject(given)) {
      return false;
    }
    if (Lookup.of(call) == Lookup.EQUALS) {
      return subject.tsym.equals(given.tsym);
    }
    List<Type> arguments = subject.getTypeArguments();
    return !arguments.isEmpty()
        && given.tsym.equals(arguments.get(0).tsym)
        && Lookup.of(call) != Lookup.VALUE;
  }

  private void add(Call call, Lookup kind, Operand subject, Operand given, int helpers) {
    Type wanted = kind.comparedType(subject.type(), unit);
    if (wanted != null && !isObject(wanted) && !isObject(given.type())) {
      found.add(new Comparison(call, kind, subject, given, wanted, helpers > 0));
    }
    if (helpers < MOST_HELPERS) {
      addCallers(call, kind, subject, given, helpers);
    }
  }

  /** Where a helper compares its untyped parameters, its callers choose the types. */
  private void addCallers(Call call, Lookup kind, Operand subject, Operand given, int helpers) {
    VarSymbol givenParameter = untypedParameter(given);
    VarSymbol subjectParameter =
        kind == Lookup.EQUALS ? untypedParameter(subject) : parameter(subject);
    VarSymbol untyped =
        givenParameter == null && kind == Lookup.EQUALS ? subjectParameter : givenParameter;
    MethodSymbol helper = unit.variables().declaringMethod(untyped);
    if (helper == null
        || helper.isVarArgs()
        || helper.isConstructor()
        || Lookup.TABLE.lookup(helper, unit) != null
        || !onlyForwards(givenParameter, call)
        || (kind == Lookup.EQUALS && !onlyForwards(subjectParameter, call))) {
      return;
    }
    for (Call caller : unit.index().callsOf(helper)) {
      Operand passedSubject = passed(subject, subjectParameter, caller);
      Operand passedValue = passed(given, givenParameter, caller);
      if (passedSubject != null && passedValue != null) {
        add(caller, kind, passedSubject, passedValue, helpers + 1);
      }
    }
  }

  private @Nullable Operand passed(Operand inner, @Nullable VarSymbol parameter, Call caller) {
    int position = parameter == null ? -1 : caller.method().getParameters().indexOf(parameter);
    return position < 0
        ? new Operand(inner.type(), inner.path(), Operand.ELSEWHERE)
        : Operand.of(caller, position);
  }

  private @Nullable VarSymbol untypedParameter(Operand operand) {
    Type type = operand.type();
    return isObject(type)
            || (type.hasTag(TypeTag.TYPEVAR) && type.tsym.owner instanceof MethodSymbol)
        ? parameter(operand)
        : null;
  }

  private @Nullable VarSymbol parameter(Operand operand) {
    VarSymbol variable =
        operand.path() == null || !operand.isEditable() ? null : operand.path().variable();
    return unit.variables().declaringMethod(variable) == null ? null : variable;
  }

  /** A helper that does more with its parameter than test it for null may be unwrapping it. */
  private boolean onlyForwards(@Nullable VarSymbol parameter, Call comparison) {
    for (Place use : parameter == null ? List.<Place>of() : unit.uses(parameter)) {
      if (!use.user().isEqualityTest() && !use.isWithin(comparison.tree())) {
        return false;
      }
    }
    return true;
  }

  private boolean isObject(Type type) {
    return unit.state().getSymtab().objectType.tsym.equals(type.tsym);
  }
}
