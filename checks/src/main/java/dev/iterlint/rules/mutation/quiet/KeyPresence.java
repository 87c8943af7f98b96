package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.mutation.CurrentElement;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether a key that is stored under is in the map already, so that its structure stays. */
public final class KeyPresence {
  private KeyPresence() {}

  /** Whether a test, a lookup or an earlier {@code put} shows that the key is there. */
  public static boolean isKnownPresent(Effect<Change> change, TreePath traversal) {
    SourceUnit unit = SourceUnit.of(traversal);
    Call put = requireNonNull(Call.at(change.origin().site()));
    if (put.isNamed("computeIfPresent")) {
      return true;
    }
    for (Effect<Change> step : change.chain()) {
      if (Boolean.TRUE.equals(testedPresence(step)) || isDereferenced(step)) {
        return true;
      }
    }
    return ChangeAnalysis.in(Body.around(traversal), change.target().backing()).stream()
        .anyMatch(
            earlier ->
                earlier.kind().isKeyed()
                    && unit.end(earlier.site()) <= unit.start(traversal)
                    && Objects.equals(earlier.operand(0), change.operand(0)));
  }

  /**
   * Whether the key is a value's own id, or comes from other data with no hint that it is new. Both
   * are how maps that were filled beforehand get updated.
   */
  public static boolean isLikelyPresent(
      Effect<Change> change, @Nullable Traversal traversal, AccessPath traversed) {
    AccessPath key = change.operand(0);
    boolean expectsAbsence =
        requireNonNull(Call.at(change.origin().site())).name().endsWith("IfAbsent")
            || change.chain().stream().anyMatch(step -> Boolean.FALSE.equals(testedPresence(step)));
    if (key == null || expectsAbsence) {
      return false;
    }
    if (traversal != null && isIdOfValue(key, change, new CurrentElement(traversal, traversed))) {
      return true;
    }
    return Traversal.around(change.site()).stream()
        .takeWhile(
            inner -> traversal == null || inner.path().getLeaf() != traversal.path().getLeaf())
        .anyMatch(inner -> new CurrentElement(inner, traversed).leadsTo(key));
  }

  /** Whether the key is read from the visited value, as in {@code byId.put(user.id(), ...)}. */
  public static boolean isIdOfValue(AccessPath key, Effect<Change> change, CurrentElement visit) {
    AccessPath holder = key.holder() != null ? key.holder() : accessorReceiver(key, change);
    return holder != null && visit.isValue(holder);
  }

  /** Whether the function given to {@code compute} or its kin visibly returns null. */
  public static boolean functionCanRemove(Call call) {
    TreePath function = Iterables.getLast(call.arguments(), null);
    if (function == null || Change.of(call) != Change.COMPUTES || call.isNamed("computeIfAbsent")) {
      return false;
    }
    TreePath lambda = Variables.definition(function);
    return lambda.getLeaf() instanceof LambdaExpressionTree
        && new Body(lambda).results().stream().anyMatch(result -> canBeNull(result.getLeaf()));
  }

  private static boolean canBeNull(Tree result) {
    Tree tree = ASTHelpers.stripParentheses((ExpressionTree) result);
    return tree instanceof ConditionalExpressionTree choice
        ? canBeNull(choice.getTrueExpression()) || canBeNull(choice.getFalseExpression())
        : tree.getKind() == Tree.Kind.NULL_LITERAL;
  }

  /** For a key written as {@code value.id()} with an accessor from another file, the value. */
  private static @Nullable AccessPath accessorReceiver(AccessPath key, Effect<Change> change) {
    Call put = change.isDirect() ? Call.at(change.site()) : null;
    TreePath written = put == null ? null : put.argument(0);
    Call accessor =
        written == null || key.root().kind() == AccessPath.Kind.CONSTANT
            ? null
            : Call.at(Variables.definition(written));
    return accessor == null || accessor.arity() > 0 || Classes.isLibrary(accessor.method())
        ? null
        : Identity.receiver(accessor);
  }

  /** What the guards of a change say about its key: there, absent, or null for nothing. */
  private static @Nullable Boolean testedPresence(Effect<Change> change) {
    for (Guard guard : Guard.at(change.site())) {
      Call test = Call.at(Variables.definition(guard.test()));
      if (Access.HAS_KEY.describes(test) && asksForKey(test, change)) {
        return guard.answer();
      }
      for (boolean present : List.of(true, false)) {
        TreePath value = new Guard(guard.test(), guard.answer() == present).nonNullOperand();
        Call lookup = value == null ? null : Call.at(Variables.definition(value));
        if (lookup != null && lookup.isNamed("get") && asksForKey(lookup, change)) {
          return present;
        }
      }
    }
    return null;
  }

  /** {@code map.get(key) + 1} would throw if the key were absent. */
  private static boolean isDereferenced(Effect<Change> change) {
    Body body = Body.around(change.site());
    for (TreePath path : change.unit().index().callsNamed("get")) {
      if (TreePaths.isWithin(path, body.tree())
          && (needsValue(path) || isTakenAsPresent(path))
          && asksForKey(Call.at(path), change)) {
        return true;
      }
    }
    return false;
  }

  /** A result that is kept and passed on, and that nothing ever tests for null. */
  private static boolean isTakenAsPresent(TreePath lookup) {
    return TreePaths.parent(lookup).getLeaf() instanceof VariableTree local
        && SourceUnit.of(lookup).variables().uses(ASTHelpers.getSymbol(local)).stream()
            .noneMatch(
                use ->
                    Call.taking(use) != null
                        || TreePaths.parent(use).getLeaf() instanceof BinaryTree
                        || TreePaths.parent(use).getLeaf() instanceof InstanceOfTree);
  }

  private static boolean needsValue(TreePath lookup) {
    Tree user = TreePaths.parent(lookup).getLeaf();
    Type type = getType(user);
    boolean unboxes =
        (user instanceof BinaryTree
                || user instanceof VariableTree
                || user instanceof CompoundAssignmentTree)
            && type != null
            && type.isPrimitive()
            && user.getKind() != Tree.Kind.EQUAL_TO
            && user.getKind() != Tree.Kind.NOT_EQUAL_TO;
    return unboxes || Call.on(lookup) != null;
  }

  private static boolean asksForKey(@Nullable Call call, Effect<Change> change) {
    AccessPath map = call == null ? null : Identity.receiver(call);
    TreePath key = call == null ? null : call.argument(0);
    if (map == null || key == null || !map.backing().equals(change.target().backing())) {
      return false;
    }
    Call put = change.isDirect() ? Call.at(change.site()) : null;
    TreePath stored = put == null ? null : put.argument(0);
    return Identity.of(key).equals(change.operand(0))
        || (stored != null && change.unit().source(stored).equals(change.unit().source(key)));
  }
}
