package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Ways in which code notices its own change and leaves the traversal that are more than a plain
 * flag: a size that differs from a noted one, a result list that is no longer empty, and the like.
 */
public final class ExitsAfterChange {
  private final Effect<Change> change;
  private final SourceUnit unit;
  private @Nullable Set<VarSymbol> signalled;

  private ExitsAfterChange(Effect<Change> change) {
    this.change = change;
    this.unit = change.unit();
  }

  /** The tests behind which a path is no evidence that the traversal goes on. */
  public static Predicate<Node> of(Effect<Change> change) {
    ExitsAfterChange signals = new ExitsAfterChange(change);
    return node ->
        (node.kind() == Node.Kind.WHEN_TRUE || node.kind() == Node.Kind.WHEN_FALSE)
            && (signals.findsSizeUnchanged(node) || signals.exitsOnSignal(node));
  }

  private boolean findsSizeUnchanged(Node branch) {
    Tree.Kind kind = branch.tree().getKind();
    Tree.Kind holds = branch.kind() == Node.Kind.WHEN_TRUE ? kind : Comparisons.negated(kind);
    return (holds == Tree.Kind.EQUAL_TO
            || holds == Tree.Kind.LESS_THAN_EQUAL
            || holds == Tree.Kind.GREATER_THAN_EQUAL)
        && branch.tree() instanceof BinaryTree test
        && isSize(new TreePath(branch.path(), test.getLeftOperand()))
        && isSize(new TreePath(branch.path(), test.getRightOperand()));
  }

  private boolean isSize(TreePath operand) {
    Call size = Call.at(Variables.definition(operand));
    return size != null
        && Access.SIZE.describes(size)
        && change.target().equals(Identity.receiver(size));
  }

  private boolean exitsOnSignal(Node branch) {
    if (signalled == null) {
      signalled = findSignalled();
    }
    if (signalled.isEmpty() || !signalled.contains(subjectOf(branch.path()))) {
      return false;
    }
    TreePath statement = TreePaths.statement(branch.path());
    return statement != null
        && (TreePaths.isLoop(statement.getLeaf())
            || JumpTargets.leaving(statement).stream()
                .anyMatch(
                    jump ->
                        !(jump.getLeaf() instanceof ContinueTree skip && skip.getLabel() == null)));
  }

  /**
   * The variable behind a yes-or-no question: {@code x}, {@code x[0]}, {@code x.isSet()}, {@code x
   * == null}.
   */
  private static @Nullable VarSymbol subjectOf(TreePath test) {
    Call call = Call.at(test);
    TreePath compared =
        new Guard(test, test.getLeaf().getKind() == Tree.Kind.NOT_EQUAL_TO).nonNullOperand();
    TreePath subject =
        compared != null ? compared : call != null && call.arity() == 0 ? call.receiver() : test;
    return subject == null ? null : holderOf(subject.getLeaf());
  }

  private static @Nullable VarSymbol holderOf(@Nullable Tree tree) {
    return Variables.named(
        tree instanceof ArrayAccessTree element ? element.getExpression() : tree);
  }

  /** The variables that are given some value, or told something, along with the change. */
  private Set<VarSymbol> findSignalled() {
    TreePath statement = TreePaths.statement(change.site());
    Set<VarSymbol> variables = new HashSet<>();
    if (statement == null) {
      return variables;
    }
    TreePath block = statement.getParentPath();
    boolean inBranch =
        block.getLeaf() instanceof BlockTree && !TreePaths.isLoop(block.getParentPath().getLeaf());
    for (TreePath each : inBranch ? TreePaths.statements(block) : List.of(statement)) {
      TreePath action =
          each.getLeaf() instanceof ExpressionStatementTree plain
              ? new TreePath(each, plain.getExpression())
              : each;
      Tree tree = action.getLeaf();
      TreePath value = Variables.valueOf(action);
      Call call = Call.at(action);
      // Constants in plain variables are followed exactly.
      if (value != null
          && (constValue(value.getLeaf()) == null || Variables.writtenBy(tree) == null)) {
        variables.add(
            tree instanceof AssignmentTree assignment
                ? holderOf(assignment.getVariable())
                : Variables.writtenBy(tree));
      } else if (call != null
          && call.receiver() != null
          && (tree != change.site().getLeaf() || change.kind() == Change.CLEARS)) {
        variables.add(holderOf(call.receiver().getLeaf()));
      }
    }
    variables.remove(null);
    variables.removeIf(variable -> Supertypes.of(unit).is(variable.type, Classes.ITERATOR));
    return variables;
  }
}
