package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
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
 * @param stored the reference of the iterator or stream that it hands out each time, if it has one
 * @param throwsOnReuse whether a second use throws, rather than finding nothing
 */
public record OneShot(Place maker, @Nullable Place stored, boolean throwsOnReuse) {

  /** Whether this very expression shows a one-shot object: by its code, or by its class. */
  static @Nullable OneShot madeBy(Place value) {
    Tree tree = value.tree();
    if (!value.isA(Classes.ITERABLE, Classes.SUPPLIER)) {
      return null;
    }
    if (Trait.ONE_SHOT.isShownBy(value)) {
      return new OneShot(value, null, true);
    }
    if (tree instanceof MemberReferenceTree) {
      Call call = Call.at(value);
      Place receiver = call == null ? null : call.receiver();
      SingleUse kind = receiver == null ? null : SingleUse.of(receiver);
      boolean handsOut =
          call != null
              && (kind == SingleUse.STREAM
                  ? StreamOperation.ESCAPES.matches(call)
                  : kind == SingleUse.CURSOR && Consumption.of(call) == Consumption.WRAPS);
      return handsOut ? new OneShot(value, receiver, kind == SingleUse.STREAM) : null;
    }
    Symbol type =
        tree instanceof NewClassTree creation && creation.getClassBody() != null
            ? getSymbol(creation.getClassBody())
            : value.type().tsym;
    Body code =
        tree instanceof LambdaExpressionTree
            ? new Body(value)
            : Callees.declaredBy(
                type, value.isA(Classes.ITERABLE) ? "iterator" : "get", value.unit());
    return code == null ? null : handingOut(value, code);
  }

  private static final int DEEPEST = 6;

  /** What makes an expression one-shot, if all the values that it can have are. */
  public static @Nullable OneShot behind(Place expression) {
    return behind(expression, DEEPEST);
  }

  private static @Nullable OneShot behind(Place expression, int depth) {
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
        found = passesOn ? behind(step.from(), depth - 1) : null;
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
      Place stored = storedBehind(result, code);
      if (stored == null) {
        return null;
      }
      found = new OneShot(maker, stored, SingleUse.of(stored) == SingleUse.STREAM);
    }
    return found;
  }

  /** The iterator or stream from outside the code that a result is, or wraps. */
  private static @Nullable Place storedBehind(Place result, Body code) {
    List<Place> candidates = new ArrayList<>();
    for (Wrappers.Wrapped each : Wrappers.behind(result)) {
      if (each.wholly()) {
        candidates.add(each.cursor());
      }
    }
    candidates.add(firstStream(result));
    if (result.bare().tree() instanceof NewClassTree creation && creation.getClassBody() != null) {
      candidates.addAll(delegates(result.bare().child(creation.getClassBody())));
    }
    return candidates.stream()
        .filter(candidate -> isStored(candidate, code))
        .findFirst()
        .orElse(null);
  }

  private static Place firstStream(Place chain) {
    Call call = Call.at(chain);
    Place receiver = call == null ? null : call.receiver();
    return receiver != null && SingleUse.of(receiver) == SingleUse.STREAM
        ? firstStream(receiver)
        : chain.bare();
  }

  /** The iterators to which an anonymous iterator leaves the question whether it has more. */
  private static List<Place> delegates(Place iterator) {
    List<Place> delegates = new ArrayList<>();
    for (Place member : iterator.children(((ClassTree) iterator.tree()).getMembers())) {
      if (member.tree() instanceof MethodTree method && method.getName().contentEquals("hasNext")) {
        List<Place> results = new Body(member).results();
        Call test = results.size() == 1 ? Call.at(results.get(0)) : null;
        Place receiver = test == null ? null : test.receiver();
        if (receiver != null && Access.HAS_NEXT.matches(test)) {
          delegates.add(receiver);
        }
      }
    }
    return delegates;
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
    Call source = Call.at(code.unit().initializer(variable));
    boolean isEmpty = Role.EMPTY.matches(source);
    return !isEmpty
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
