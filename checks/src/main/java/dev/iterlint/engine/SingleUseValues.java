package dev.iterlint.engine;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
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
public final class SingleUseValues {
  /** Told apart by type. A source is a supplier, or an {@code Iterable} that is no collection. */
  public enum Kind {
    CURSOR,
    STREAM,
    SOURCE
  }

  private final Map<Kind, List<Place>> byKind = new EnumMap<>(Kind.class);
  private final Supertypes supertypes;

  private SingleUseValues(SourceUnit unit) {
    supertypes = Supertypes.of(unit);
    // Paths are made only for the few operands that count, since this sees every call.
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
    for (Place path :
        unit.index()
            .ofKind(
                Tree.Kind.NEW_CLASS,
                Tree.Kind.MEMBER_REFERENCE,
                Tree.Kind.ENHANCED_FOR_LOOP,
                Tree.Kind.LAMBDA_EXPRESSION)) {
      if (path.tree() instanceof NewClassTree creation) {
        for (Tree argument : creation.getArguments()) {
          add(path, argument);
        }
      } else if (path.tree() instanceof MemberReferenceTree reference) {
        add(path, reference.getQualifierExpression());
      } else if (path.tree() instanceof EnhancedForLoopTree loop) {
        add(path, loop.getExpression());
      } else {
        Body.resultsOf(path).forEach(result -> add(result.up(), result.tree()));
      }
    }
  }

  static List<Place> of(Kind kind, SourceUnit unit) {
    return unit.analysis(SingleUseValues.class, SingleUseValues::new)
        .byKind
        .getOrDefault(kind, List.of());
  }

  private void add(Place parent, Tree value) {
    Kind kind = kindOf(value);
    if (kind != null) {
      byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(parent.child(value));
    }
  }

  private @Nullable Kind kindOf(Tree value) {
    Type type = getType(value);
    if (!supertypes.is(
        type,
        Classes.ITERABLE,
        Classes.ITERATOR,
        Classes.BASE_STREAM,
        Classes.ENUMERATION,
        Classes.SPLITERATOR,
        Classes.SUPPLIER)) {
      return null;
    }
    if (supertypes.is(type, Classes.BASE_STREAM)) {
      return Kind.STREAM;
    }
    return supertypes.is(type, Classes.ITERATOR, Classes.ENUMERATION, Classes.SPLITERATOR)
        ? Kind.CURSOR
        : supertypes.is(type, Classes.COLLECTION) ? null : Kind.SOURCE;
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
        || value.tree() instanceof ArrayAccessTree
        || (access != null && access != Access.NEXT && access != Access.PREVIOUS);
  }

  /** Whether at most one use can use the object up, and that runs once for each declaration. */
  private static boolean isPlainlyUsedOnce(Place declaration, List<Place> uses) {
    Place pass = null;
    for (Place use : uses) {
      Place loop = loopTesting(use);
      if (pass == null && (loop != null || !isSingleStep(use))) {
        pass = loop == null ? use : loop;
      } else if (pass != null && !(use.isWithin(pass) && loop == null && isSingleStep(use))) {
        return false;
      }
    }
    if (pass == null) {
      return true;
    }
    Place repeater = pass.enclosingLoopOrLambda();
    return repeater == null
        || (declaration.isWithin(repeater)
            && !(declaration.up().tree() instanceof ForLoopTree header
                && header == repeater.tree()));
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
