package dev.iterlint.engine;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link Prefilter}'s list of the values that can be used up, and that some code is given. */
final class SingleUseValues {

  private final Map<SingleUse, List<Place>> byKind = new EnumMap<>(SingleUse.class);
  private final Supertypes supertypes;

  private SingleUseValues(SourceUnit unit) {
    supertypes = Supertypes.of(unit);
    // Places are made only for the few operands that count, since this sees every call.
    for (Place path : unit.index().invocations()) {
      MethodInvocationTree call = (MethodInvocationTree) path.tree();
      if (call.getMethodSelect() instanceof MemberSelectTree select
          && kindOf(select.getExpression()) != null) {
        add(path.child(select), select.getExpression());
      }
      for (Tree argument : call.getArguments()) {
        add(path, argument);
      }
    }
    for (Place creation : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
      for (Tree argument : ((NewClassTree) creation.tree()).getArguments()) {
        add(creation, argument);
      }
    }
    for (Place reference : unit.index().ofKind(Tree.Kind.MEMBER_REFERENCE)) {
      add(reference, reference.qualifier().tree());
    }
    for (Place loop : unit.index().ofKind(Tree.Kind.ENHANCED_FOR_LOOP)) {
      add(loop, loop.iterated().tree());
    }
    for (Place lambda : unit.index().ofKind(Tree.Kind.LAMBDA_EXPRESSION)) {
      Body.resultsOf(lambda).forEach(result -> add(result.up(), result.tree()));
    }
  }

  static List<Place> of(SingleUse kind, SourceUnit unit) {
    return unit.analysis(SingleUseValues.class, SingleUseValues::new)
        .byKind
        .getOrDefault(kind, List.of());
  }

  private void add(Place parent, Tree value) {
    SingleUse kind = kindOf(value);
    if (kind != null) {
      byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(parent.child(value));
    }
  }

  private @Nullable SingleUse kindOf(Tree value) {
    return SingleUse.among(supertypes.all(getType(value)).keySet());
  }

  /** A local can be reused where it is named; a field or an element, by any caller too. */
  static Set<Body> bodiesThatMayReuse(List<Place> values) {
    Set<Body> bodies = new HashSet<>();
    Set<Object> seen = new HashSet<>();
    List<Place> shared = new ArrayList<>();
    for (Deque<Place> pending = new ArrayDeque<>(values); !pending.isEmpty(); ) {
      Place value = pending.pop().bare();
      SourceUnit unit = value.unit();
      VarSymbol local = value.local();
      Place declaration = unit.declaration(local);
      if (!seen.add(local == null ? value.tree() : local)) {
        continue;
      }
      if (local == null || declaration == null) {
        if (isStored(value) && (loopTesting(value) != null || !isSingleStep(value))) {
          shared.add(value);
        }
      } else if (!isPlainlyUsedOnce(declaration, unit.uses(local))) {
        bodies.add(declaration.body());
        unit.uses(local).forEach(use -> bodies.add(use.body()));
      }
      pending.addAll(ValueSteps.from(value, Via.ASSIGNMENT, Via.RESULT, Via.PATTERN));
    }
    bodies.addAll(new Reach(shared, null).bodies);
    return bodies;
  }

  private static boolean isStored(Place value) {
    Access access = Access.of(Call.invocationAt(value));
    return ValueSteps.variableOf(value) != null
        || value.isThis()
        || value.isArrayAccess()
        || (access != null && access != Access.NEXT && access != Access.PREVIOUS);
  }

  /** Whether at most one use can use the object up, and that runs once for each declaration. */
  private static boolean isPlainlyUsedOnce(Place declaration, List<Place> uses) {
    Place traversal = null;
    for (Place use : uses) {
      Place loop = loopTesting(use);
      if (traversal == null && (loop != null || !isSingleStep(use))) {
        traversal = loop == null ? use : loop;
      } else if (traversal != null
          && !(use.isWithin(traversal) && loop == null && isSingleStep(use))) {
        return false;
      }
    }
    if (traversal == null) {
      return true;
    }
    Place loop = traversal.enclosingLoopOrLambda();
    return loop == null
        || (declaration.isWithin(loop)
            && !(loop.is(Tree.Kind.FOR_LOOP) && loop.equals(declaration.up())));
  }

  /** A use that cannot use anything up. */
  private static boolean isSingleStep(Place use) {
    Call call = Call.on(use);
    return call == null
        ? use.isOverwritten()
        : !call.isReference() && (Role.REMOVE.matches(call) || Access.of(call) != null);
  }

  /** The loop whose condition holds a use. */
  private static @Nullable Place loopTesting(Place use) {
    Place statement = use.statement();
    return statement != null && statement.loopCondition() != null ? statement : null;
  }
}
