package dev.iterlint.rules.reuse.quiet;

import static dev.iterlint.model.Classes.ARRAYS;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.COLLECTORS;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.ITERATORS;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.OPTIONAL;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Equality;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.MethodTable;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether code in a loop or lambda can be expected to run more than once. */
public final class SingleIteration {
  /** Calls that keep a function and run it per element, beside those of streams. */
  private static final MethodTable<Boolean> PER_ELEMENT =
      MethodTable.<Boolean>builder()
          .add(
              true,
              COLLECTORS,
              "filtering flatMapping groupingBy mapping partitioningBy toMap toUnmodifiableMap")
          .add(true, COLLECTORS, "summingInt summingLong summingDouble")
          .add(true, "java.util.Comparator", "comparing comparingInt comparingLong comparingDouble")
          .add(true, LIST, "sort")
          .add(true, COLLECTIONS, "sort")
          .add(true, ARRAYS, "setAll sort")
          .add(true, ITERATORS, "filter transform")
          .add(true, ITERABLES, "filter transform")
          .build();

  private SingleIteration() {}

  /** The call that runs a lambda or method reference once per element, if one is given it. */
  public static @Nullable Call runner(TreePath function) {
    SourceUnit unit = SourceUnit.of(function);
    VarSymbol holder = Variables.writtenBy(TreePaths.parent(function).getLeaf());
    for (TreePath argument :
        holder == null || unit.variables().onlyValue(holder) == null
            ? List.of(function)
            : unit.variables().uses(holder)) {
      Call call = Call.taking(argument);
      if (call != null && repeats(call, function)) {
        return call;
      }
    }
    return null;
  }

  private static boolean repeats(Call call, TreePath function) {
    StreamOperation operation = StreamOperation.of(call);
    if (operation != null) {
      Call head = Call.at(Pipeline.endingAt(call.path()).head());
      boolean hasOneElement =
          head != null
              && (head.isNamed("ofNullable")
                  || (head.isNamed("of") && !head.method().isVarArgs())
                  || isDeclaredIn(head, OPTIONAL));
      boolean isFactory =
          (call.isNamed("collect")
              || call.isNamed("toArray")
              || operation == StreamOperation.SOURCE);
      return operation != StreamOperation.CONFIGURES && !isFactory && !hasOneElement;
    }
    return PER_ELEMENT.lookup(call) != null
        || CalleeRun.during(call).stream()
            .anyMatch(run -> run.repeats() && run.code().getLeaf() == function.getLeaf());
  }

  /**
   * Whether the conditions on a place may single out one round: a key, the last element, an empty
   * cache.
   */
  public static boolean maySingleOut(TreePath place, TreePath repeater) {
    for (TreePath each = place; each.getLeaf() != repeater.getLeaf(); each = each.getParentPath()) {
      if (each.getLeaf() instanceof CaseTree || each.getLeaf() instanceof CatchTree) {
        return true;
      }
    }
    for (Guard guard : Guard.between(place, repeater.getLeaf())) {
      TreePath statement = TreePaths.statement(guard.test());
      boolean decidesRound =
          statement == null
              || (TreePaths.isWithin(place, statement)
                  ? !TreePaths.isLoop(statement.getLeaf())
                  : JumpTargets.leaving(statement).stream()
                      .anyMatch(
                          jump ->
                              !(jump.getLeaf() instanceof BreakTree)
                                  && JumpTargets.of(jump) == repeater.getLeaf()));
      if (decidesRound && mayHoldOnce(guard, repeater)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayHoldOnce(Guard guard, TreePath repeater) {
    if (guard.nonNullOperand() != null) {
      return false;
    }
    if (Equality.holds(guard)
        || (guard.test().getLeaf() instanceof BinaryTree
            && !(repeater.getLeaf() instanceof EnhancedForLoopTree
                || repeater.getLeaf() instanceof LambdaExpressionTree))) {
      return true;
    }
    VarSymbol flag = Variables.named(guard.test());
    if (flag != null) {
      return varies(flag, repeater);
    }
    return !TreePaths.contains(
        guard.test(),
        path -> {
          TreePath declaration = SourceUnit.of(repeater).index().declaration(Variables.named(path));
          return declaration != null && TreePaths.isWithin(declaration, repeater);
        });
  }

  /** Whether the code reads a variable that changes from round to round. */
  public static boolean dependsOnRound(TreePath code, TreePath repeater, @Nullable Tree except) {
    return TreePaths.contains(
        code,
        path -> {
          VarSymbol variable = Variables.named(path);
          return variable != null
              && varies(variable, repeater)
              && !TreePaths.isWithin(
                  requireNonNullElse(SourceUnit.of(code).index().declaration(variable), repeater),
                  except);
        });
  }

  private static boolean varies(VarSymbol variable, TreePath repeater) {
    SourceUnit unit = SourceUnit.of(repeater);
    TreePath declaration = unit.index().declaration(variable);
    return (declaration != null && TreePaths.isWithin(declaration, repeater))
        || unit.variables().writes(variable).stream()
            .anyMatch(write -> TreePaths.isWithin(write, repeater));
  }
}
