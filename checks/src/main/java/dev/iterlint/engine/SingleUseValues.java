package dev.iterlint.engine;

import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.SUPPLIER;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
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

  private final Map<Kind, List<TreePath>> byKind = new EnumMap<>(Kind.class);
  private final Supertypes supertypes;

  private SingleUseValues(SourceUnit unit) {
    supertypes = Supertypes.of(unit);
    // Paths are made only for the few operands that count, since this sees every call.
    for (TreePath path : unit.index().invocations()) {
      MethodInvocationTree call = (MethodInvocationTree) path.getLeaf();
      if (call.getMethodSelect() instanceof MemberSelectTree select
          && kindOf(select.getExpression()) != null) {
        add(new TreePath(path, select), select.getExpression());
      }
      for (Tree argument : call.getArguments()) {
        add(path, argument);
      }
    }
    for (TreePath path :
        unit.index()
            .ofKind(
                Tree.Kind.NEW_CLASS,
                Tree.Kind.MEMBER_REFERENCE,
                Tree.Kind.ENHANCED_FOR_LOOP,
                Tree.Kind.LAMBDA_EXPRESSION)) {
      if (path.getLeaf() instanceof NewClassTree creation) {
        for (Tree argument : creation.getArguments()) {
          add(path, argument);
        }
      } else if (path.getLeaf() instanceof MemberReferenceTree reference) {
        add(path, reference.getQualifierExpression());
      } else if (path.getLeaf() instanceof EnhancedForLoopTree loop) {
        add(path, loop.getExpression());
      } else {
        Body.resultsOf(path).forEach(result -> add(result.getParentPath(), result.getLeaf()));
      }
    }
  }

  static List<TreePath> of(Kind kind, SourceUnit unit) {
    return unit.analysis(SingleUseValues.class, SingleUseValues::new)
        .byKind
        .getOrDefault(kind, List.of());
  }

  private void add(TreePath parent, Tree value) {
    Kind kind = kindOf(value);
    if (kind != null) {
      byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(new TreePath(parent, value));
    }
  }

  private @Nullable Kind kindOf(Tree value) {
    Type type = getType(value);
    if (!supertypes.is(type, ITERABLE, ITERATOR, BASE_STREAM, ENUMERATION, SPLITERATOR, SUPPLIER)) {
      return null;
    }
    if (supertypes.is(type, BASE_STREAM)) {
      return Kind.STREAM;
    }
    return supertypes.is(type, ITERATOR, ENUMERATION, SPLITERATOR)
        ? Kind.CURSOR
        : supertypes.is(type, COLLECTION) ? null : Kind.SOURCE;
  }

  /** A local can be reused where it is named; a field or an element, by any caller too. */
  static Set<Body> bodiesThatMayReuse(List<TreePath> values) {
    Set<Body> bodies = new HashSet<>();
    Set<Object> seen = new HashSet<>();
    List<TreePath> shared = new ArrayList<>();
    for (Deque<TreePath> pending = new ArrayDeque<>(values); !pending.isEmpty(); ) {
      TreePath value = TreePaths.bare(pending.pop());
      SourceUnit unit = SourceUnit.of(value);
      VarSymbol local = Variables.local(value);
      TreePath declaration = unit.index().declaration(local);
      if (!seen.add(local == null ? value.getLeaf() : local)) {
        continue;
      }
      if (local == null || declaration == null) {
        if (isStored(value) && (loopTesting(value) != null || !isSingleStep(value))) {
          shared.add(value);
        }
      } else if (!isPlainlyUsedOnce(declaration, unit.variables().uses(local))) {
        bodies.add(Body.around(declaration));
        unit.variables().uses(local).forEach(use -> bodies.add(Body.around(use)));
      }
      pending.addAll(ValueSteps.from(value, Via.ASSIGNMENT, Via.RESULT, Via.PATTERN));
    }
    bodies.addAll(new Reach(shared, null).bodies);
    return bodies;
  }

  private static boolean isStored(TreePath value) {
    Access access = Access.of(Call.invocationAt(value));
    return ValueSteps.variableOf(value) != null
        || TreePaths.isThis(value.getLeaf())
        || value.getLeaf() instanceof ArrayAccessTree
        || (access != null && access != Access.NEXT && access != Access.PREVIOUS);
  }

  /** Whether at most one use can use the object up, and that runs once for each declaration. */
  private static boolean isPlainlyUsedOnce(TreePath declaration, List<TreePath> uses) {
    TreePath pass = null;
    for (TreePath use : uses) {
      TreePath loop = loopTesting(use);
      if (pass == null && (loop != null || !isSingleStep(use))) {
        pass = loop == null ? use : loop;
      } else if (pass != null
          && !(TreePaths.isWithin(use, pass) && loop == null && isSingleStep(use))) {
        return false;
      }
    }
    if (pass == null) {
      return true;
    }
    TreePath repeater = TreePaths.enclosingLoopOrLambda(pass);
    return repeater == null
        || (TreePaths.isWithin(declaration, repeater)
            && !(declaration.getParentPath().getLeaf() instanceof ForLoopTree header
                && header == repeater.getLeaf()));
  }

  /** A use that cannot use anything up. */
  private static boolean isSingleStep(TreePath use) {
    Call call = Call.on(use);
    return call == null
        ? Variables.isOverwritten(use)
        : !call.isReference() && (Role.REMOVE.matches(call) || Access.of(call) != null);
  }

  /** The loop whose condition holds a use. */
  private static @Nullable TreePath loopTesting(TreePath use) {
    TreePath statement = TreePaths.statement(use);
    return statement != null && TreePaths.loopCondition(statement) != null ? statement : null;
  }
}
