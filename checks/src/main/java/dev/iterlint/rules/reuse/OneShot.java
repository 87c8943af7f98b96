package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Iterables;
import com.sun.source.tree.NewClassTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.effects.Wrappers;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Step;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code Iterable} or {@code Supplier} that works only once.
 *
 * @param maker the expression that shows it
 * @param stored the reference to the iterator or stream that it hands out each time, if it has one
 * @param throwsOnReuse whether a second use throws, rather than finding nothing
 */
public record OneShot(Place maker, @Nullable Place stored, boolean throwsOnReuse) {
  private static final int DEEPEST = 6;

  /** Whether this very expression shows a one-shot object: by its code, or by its class. */
  static @Nullable OneShot madeBy(Place value) {
    if (!value.isA(Classes.ITERABLE, Classes.SUPPLIER)) {
      return null;
    }
    if (Trait.ONE_SHOT.isShownBy(value)) {
      return new OneShot(value, null, true);
    }
    if (value.isMethodReference()) {
      Call call = Call.at(value);
      boolean isStream = StreamOperation.ESCAPES.matches(call);
      Place receiver =
          isStream || Consumption.of(call) == Consumption.WRAPS ? Call.receiverAt(value) : null;
      return receiver == null ? null : new OneShot(value, receiver, isStream);
    }
    String method = value.isA(Classes.ITERABLE) ? "iterator" : "get";
    Body code =
        value.isLambda()
            ? new Body(value)
            : Callees.declaredBy(classOf(value), method, value.unit());
    return code == null ? null : handingOut(value, code);
  }

  private static @Nullable Symbol classOf(Place value) {
    return value.tree() instanceof NewClassTree creation && creation.getClassBody() != null
        ? getSymbol(creation.getClassBody())
        : value.type().tsym;
  }

  /** What makes an expression one-shot, if all the values that it can have are. */
  public static @Nullable OneShot of(Place expression) {
    return of(expression, DEEPEST);
  }

  private static @Nullable OneShot of(Place expression, int depth) {
    Place value = expression.definition();
    OneShot found = madeBy(value);
    if (found != null || depth == 0) {
      return found;
    }
    for (Step step : ValueSteps.from(value)) {
      // An override is no reason to doubt a factory; a field that others assign is.
      if (step.via() != Via.UNSEEN || Call.at(value) == null) {
        boolean passesOn =
            switch (step.via()) {
              case ASSIGNMENT, RESULT, VIEW, BRANCH -> true;
              default -> false;
            };
        found = passesOn ? of(step.from(), depth - 1) : null;
        if (found == null) {
          return null;
        }
      }
    }
    return found;
  }

  private static @Nullable OneShot handingOut(Place maker, Body code) {
    OneShot found = null;
    for (Place result : code.results()) {
      Place stored = storedIn(result, code);
      if (stored == null) {
        return null;
      }
      found = new OneShot(maker, stored, SingleUse.of(stored) == SingleUse.STREAM);
    }
    return found;
  }

  /** The iterator or stream from outside the code that a result is, or wraps. */
  private static @Nullable Place storedIn(Place result, Body code) {
    List<Place> candidates = new ArrayList<>();
    for (Wrappers.Wrapped each : Wrappers.unwrap(result)) {
      if (each.wholly()) {
        candidates.add(each.cursor());
      }
    }
    candidates.add(firstStream(result));
    candidates.add(delegate(result.bare()));
    return Iterables.find(candidates, each -> each != null && isStored(each, code), null);
  }

  private static Place firstStream(Place chain) {
    Place receiver = Call.receiverAt(chain);
    return receiver != null && SingleUse.of(receiver) == SingleUse.STREAM
        ? firstStream(receiver)
        : chain.bare();
  }

  /** The iterator to which an anonymous iterator leaves the question whether it has more. */
  private static @Nullable Place delegate(Place iterator) {
    Symbol type = classOf(iterator);
    Body test =
        type != null && type.isAnonymous()
            ? Callees.declaredBy(type, "hasNext", iterator.unit())
            : null;
    return test == null || test.results().size() != 1
        ? null
        : Access.HAS_NEXT.receiverAt(test.results().get(0));
  }

  private static boolean isStored(Place reference, Body code) {
    VarSymbol variable = reference.variable();
    Place declaration = code.unit().declaration(variable);
    if (variable == null
        || declaration == null
        || SingleUse.of(reference) == null
        || declaration.isWithin(code.tree())) {
      return false;
    }
    return !Role.EMPTY.matches(Call.at(code.unit().initializer(variable)))
        && (!Variables.isField(variable)
            || Rebinding.of(code.unit()).isPermanent(AccessPath.variable(variable)))
        && code.unit().uses(variable).stream().noneMatch(use -> mayRewind(use));
  }

  private static boolean mayRewind(Place use) {
    Call call = Call.on(use);
    return call != null
        && UseAnalysis.at(call.path()).stream().anyMatch(effect -> effect.kind() == Use.REWINDS);
  }
}
