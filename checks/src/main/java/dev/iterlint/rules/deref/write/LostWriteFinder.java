package dev.iterlint.rules.deref.write;

import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Supertypes.isA;

import com.google.errorprone.util.Reachability;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.proof.SideEffects;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The assignments to an element's variable whose value is the last it has, and is never read. */
public final class LostWriteFinder {
  private final ElementVariable variable;
  private final SourceUnit unit;

  private final List<TreePath> writes;
  private final List<TreePath> reads;

  private LostWriteFinder(ElementVariable variable, SourceUnit unit) {

    this.variable = variable;
    this.unit = unit;

    this.writes =
        unit.variables().writes(variable.symbol()).stream()
            .filter(write -> write.getLeaf() != variable.start() && followsStart(write))
            .toList();
    this.reads =
        unit.variables().uses(variable.symbol()).stream()
            .filter(use -> !Variables.isOverwritten(use))
            .toList();
  }

  static List<TreePath> of(ElementVariable variable, SourceUnit unit) {
    LostWriteFinder analysis = new LostWriteFinder(variable, unit);
    if (analysis.isPlainlyReadAfterAWrite()) {
      return List.of();
    }
    List<TreePath> lost = analysis.writes.stream().filter(analysis::isLost).toList();
    return lost.isEmpty() || analysis.isWorkingVariable() ? List.of() : lost;
  }

  /** The writes whose value the variable can still have when its element is left behind. */
  public static List<TreePath> lastOfRound(ElementVariable variable, SourceUnit unit) {
    LostWriteFinder analysis = new LostWriteFinder(variable, unit);
    return analysis.writes.stream().filter(analysis::outlivesRound).toList();
  }

  /** A variable that is declared ahead of its loop may have other uses outside it. */
  private boolean followsStart(TreePath write) {
    TreePath round =
        variable.start() instanceof VariableTree
            ? null
            : TreePaths.enclosingLoopOrLambda(variable.origin());
    return round == null || TreePaths.isWithin(write, round);
  }

  private boolean isLost(TreePath write) {
    return (Expressions.isDiscarded(write) || returnsOldValue(write))
        && !releasesReference(write)
        && !takesAnotherElement(write)
        && !mayChangeInPlace(write)
        && View.of(Call.at(Variables.valueOf(write))) != View.SAME
        && !after(write).reaches(moments(reads))
        && outlivesRound(write);
  }

  /** As in {@code map(n -> n++)}. */
  public static boolean returnsOldValue(TreePath write) {
    Tree.Kind kind = write.getLeaf().getKind();
    Tree user = TreePaths.parent(write).getLeaf();
    return (kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.POSTFIX_DECREMENT)
        && (user instanceof LambdaExpressionTree
            || (user instanceof ReturnTree && Body.around(write).isLambda()));
  }

  /** Clearing a variable after its last use is a habit meant to help the garbage collector. */
  private static boolean releasesReference(TreePath write) {
    TreePath value = Variables.valueOf(write);
    return value != null
        && value.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
        && write.getParentPath().getParentPath().getLeaf() instanceof BlockTree block
        && (block.getStatements().size() > 1
            || write.getParentPath().getParentPath().getParentPath().getLeaf() instanceof TryTree);
  }

  /** {@code token = tokens.next()} is there to move the iterator on. */
  private boolean takesAnotherElement(TreePath write) {
    Call call = Call.at(Variables.valueOf(write));
    return call != null
        && Expressions.same(variable.source(), call.receiver())
        && isA(variable.source(), ITERATOR, ENUMERATION);
  }

  /**
   * In {@code node = node.merge(other)}, a mutable element may have been updated by the call
   * itself.
   */
  private boolean mayChangeInPlace(TreePath write) {
    Call call = Call.at(Variables.valueOf(write));
    TreePath receiver = call == null ? null : call.receiver();
    if (call == null
        || receiver == null
        || !variable.symbol().equals(Variables.named(receiver))
        || Classes.isLibrary(call.method())) {
      return false;
    }
    Body callee = unit.index().body(call.method());
    if (callee != null) {
      return callee.results().stream().anyMatch(result -> TreePaths.isThis(result.getLeaf()))
          && !SideEffects.absent(callee.path());
    }
    Symbol owner = call.method().owner;
    return owner.isInterface()
        || owner.getEnclosedElements().stream()
            .anyMatch(
                member ->
                    Variables.isField(member)
                        && !member.isStatic()
                        && !member.getModifiers().contains(Modifier.FINAL));
  }

  /** A value that is always overwritten is an ordinary dead store, and no attempt at an update. */
  private boolean outlivesRound(TreePath write) {
    return after(write).reaches(flow().exit())
        || after(write).reaches(flow().nodes(variable.start()));
  }

  /** A variable that is changed and then put to use is a scratch copy, whatever is left in it. */
  private boolean isWorkingVariable() {
    List<Node> uses = moments(reads.stream().filter(read -> !onlySteersWrites(read)).toList());
    return writes.stream().anyMatch(write -> after(write).reaches(uses));
  }

  /** The common kind of working variable, which shows without a flow graph. */
  private boolean isPlainlyReadAfterAWrite() {
    for (TreePath write : writes) {
      for (TreePath done = write.getParentPath();
          fallsThrough(done.getLeaf());
          done = done.getParentPath()) {
        for (TreePath read : reads) {
          if (done.getParentPath().getLeaf() instanceof BlockTree block
              && unit.start(read) >= unit.end(done)
              && TreePaths.isWithin(read, block)
              && !onlySteersWrites(read)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean fallsThrough(Tree statement) {
    return statement instanceof ExpressionStatementTree
        || statement instanceof IfTree
        || (statement instanceof BlockTree block && Reachability.canCompleteNormally(block));
  }

  private Flow flow() {
    return Flow.of(Body.around(variable.declaration()));
  }

  private boolean onlySteersWrites(TreePath read) {
    TreePath statement = TreePaths.statement(read);
    return writes.stream().anyMatch(write -> TreePaths.isWithin(read, write))
        || (statement != null
            && (statement.getLeaf() instanceof IfTree
                || statement.getLeaf() instanceof WhileLoopTree)
            && !TreePaths.contains(
                statement,
                each -> each.getLeaf() instanceof StatementTree && !isSteering(each.getLeaf())));
  }

  private boolean isSteering(Tree statement) {
    return statement instanceof IfTree
        || statement instanceof WhileLoopTree
        || statement instanceof BlockTree
        || (statement instanceof ExpressionStatementTree simple
            && variable.symbol().equals(Variables.writtenBy(simple.getExpression())));
  }

  private Search after(TreePath write) {
    return flow()
        .after(write.getLeaf())
        .overAllPaths()
        .stoppingAt(node -> variable.symbol().equals(node.written()));
  }

  /** A compound assignment reads its target when it is evaluated itself. */
  private List<Node> moments(List<TreePath> uses) {
    List<TreePath> evaluated = new ArrayList<>(uses);
    for (TreePath use : uses) {
      if (Variables.targetOf(TreePaths.parent(use).getLeaf())
          == TreePaths.withParentheses(use).getLeaf()) {
        evaluated.add(TreePaths.parent(use));
      }
    }
    return flow().nodesFor(evaluated);
  }
}
