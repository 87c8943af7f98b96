package dev.iterlint.proof;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Step;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Ownership.Kind;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Ownership} of expressions, through variables, views and the file's methods. */
final class OwnershipAnalysis {
  private static final int DEEPEST_ALIAS = 40;

  private final SourceUnit unit;
  private final Map<Symbol, Ownership> known = new HashMap<>();
  private int depth;

  OwnershipAnalysis(SourceUnit unit) {
    this.unit = unit;
  }

  Ownership of(Place expression) {
    Place path = expression.bare();
    Type type = path.type();
    if (type.tsym == null) {
      return Ownership.unknown(unit.state().getSymtab().objectType);
    }
    if (Purity.isValue(type) || Trait.IMMUTABLE.isShownBy(path)) {
      return new Ownership(Kind.IMMUTABLE, null, type);
    }
    VarSymbol variable = path.variable();
    Call call = Call.at(path);
    if (variable != null) {
      return once(variable, type, () -> ofVariable(variable, path));
    }
    if (path.is(Tree.Kind.NEW_ARRAY) || (call != null && makesNewObject(call, type))) {
      return new Ownership(Kind.FRESH, null, type);
    }
    return call == null || call.isReference() ? Ownership.unknown(type) : ofCall(call, type);
  }

  private Ownership once(Symbol symbol, Type type, Supplier<Ownership> find) {
    if (!known.containsKey(symbol) && depth < DEEPEST_ALIAS) {
      known.put(symbol, Ownership.unknown(type));
      depth++;
      try {
        known.put(symbol, find.get());
      } finally {
        depth--;
      }
    }
    return known.getOrDefault(symbol, Ownership.unknown(type));
  }

  private Ownership ofVariable(VarSymbol variable, Place use) {
    Ownership unknown = Ownership.unknown(variable.type);
    boolean assignedOnce = unit.writes(variable).isEmpty();
    if (unit.variables().declaringMethod(variable) != null) {
      return assignedOnce ? new Ownership(Kind.PARAMETER, variable, variable.type) : unknown;
    }
    List<Step> steps = ValueSteps.from(use);
    if (steps.isEmpty()
        || isInjected(variable)
        || steps.stream().anyMatch(step -> step.via() != Via.ASSIGNMENT)) {
      return unknown;
    }
    // In a = b = new ArrayList<>(), the list gets a second name.
    return holding(
        variable,
        steps.stream().map(step -> isOnlyStored(step.from()) ? of(step.from()) : unknown).toList(),
        assignedOnce);
  }

  private static boolean isOnlyStored(Place value) {
    return value.up().isDeclaration() || value.up().isStatement();
  }

  /** Frameworks assign annotated fields without an assignment in the source. */
  private static boolean isInjected(VarSymbol variable) {
    return Variables.isField(variable)
        && !Variables.isFinal(variable)
        && !variable.getAnnotationMirrors().isEmpty();
  }

  private static Ownership holding(
      VarSymbol variable, List<Ownership> values, boolean assignedOnce) {
    boolean field = Variables.isField(variable);
    if (values.stream().allMatch(value -> value.kind() == Kind.IMMUTABLE)) {
      return values.get(0);
    }
    if (values.stream().allMatch(value -> isTemporary(value) || value.kind() == Kind.IMMUTABLE)) {
      return new Ownership(field ? Kind.OWN_FIELD : Kind.FRESH, variable, variable.type);
    }
    if (values.stream().anyMatch(value -> value.kind() == Kind.COMPUTED)) {
      return new Ownership(Kind.COMPUTED, null, variable.type);
    }
    return assignedOnce && !field ? values.get(0) : Ownership.unknown(variable.type);
  }

  private static boolean isTemporary(Ownership owned) {
    return owned.kind() == Kind.FRESH && owned.variable() == null;
  }

  private Ownership ofCall(Call call, Type type) {
    Body callee = Callees.exactBody(call);
    if (callee != null && !call.isConstructor()) {
      return once(call.method(), type, () -> returnedBy(callee, type));
    }
    Place operand = call.subject();
    if (operand == null || !Classes.isLibrary(call.method())) {
      return Ownership.unknown(type);
    }
    View view = View.of(call);
    if (View.isComputed(view)) {
      return new Ownership(Kind.COMPUTED, null, type);
    }
    if (view != null || Purity.returnsReceiver(call)) {
      return of(operand);
    }
    VarSymbol map = operand.variable();
    return map != null
            && Role.COMPUTE_IF_ABSENT.matches(call)
            && holdsOnlyFreshBuckets(map, operand)
        ? new Ownership(Kind.FRESH_BUCKET, map, type)
        : Ownership.unknown(type);
  }

  private Ownership returnedBy(Body callee, Type type) {
    List<Place> results = callee.results();
    Ownership result = results.size() == 1 ? of(results.get(0)) : Ownership.unknown(type);
    VarSymbol local = result.variable();
    return switch (result.kind()) {
      case IMMUTABLE, OWN_FIELD, COMPUTED -> result;
      case FRESH ->
          (local == null || local.owner.equals(callee.method())) && result.isConfined(callee.path())
              ? new Ownership(Kind.FRESH, null, type)
              : Ownership.unknown(type);
      default -> Ownership.unknown(type);
    };
  }

  private boolean holdsOnlyFreshBuckets(VarSymbol map, Place place) {
    Call made = Call.at(unit.onlyValue(map));
    if (made == null
        || !made.arguments().isEmpty()
        || !made.isConstructor()
        || !of(place).isConfined(place.outermostMember())) {
      return false;
    }
    for (Place use : unit.uses(map)) {
      Call call = Call.on(use);
      if (call != null
          && Purity.of(call) == Purity.CHANGES_SUBJECT
          && !(Role.COMPUTE_IF_ABSENT.matches(call) && givesTemporaries(call.argument(1)))) {
        return false;
      }
    }
    return true;
  }

  private boolean givesTemporaries(@Nullable Place function) {
    return function != null
        && function.isLambda()
        && new Body(function).results().stream().allMatch(result -> isTemporary(of(result)));
  }

  private boolean makesNewObject(Call call, Type type) {
    if (call.isReference()) {
      return false;
    }
    if (Copying.of(call) != null) {
      Place target = Role.TO_ARRAY.matches(call) ? call.argument(0) : null;
      return target == null || !target.isArray() || isTemporary(of(target));
    }
    if (Purity.of(call) == null) {
      return Classes.isEnumValues(call);
    }
    if (Role.COLLECT.matches(call)) {
      return Copying.OF_STREAM.lookup(Call.at(call.argument(0))) != null;
    }
    return call.isConstructor()
        || Copying.OF_STREAM.lookup(call) != null
        || Role.NEW_OBJECT.matches(call)
        || (View.TABLE.lookup(call) == View.OF_ARRAY && call.packsArguments())
        || (type.hasTag(TypeTag.ARRAY) && call.isDeclaredIn(Classes.STRING));
  }
}
