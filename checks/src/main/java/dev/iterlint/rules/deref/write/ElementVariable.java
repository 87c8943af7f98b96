package dev.iterlint.rules.deref.write;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.ENTRY;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Supertypes.isA;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Search;
import dev.iterlint.model.Access;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A local variable that starts as a copy of an element.
 *
 * @param origin the for-each loop, the call that runs the lambda, or the expression that reads the
 *     element
 * @param source the collection, array, iterator or entry that the element is in
 */
public record ElementVariable(
    VarSymbol symbol, TreePath declaration, TreePath origin, TreePath source) {
  static @Nullable ElementVariable at(TreePath declaration) {
    VarSymbol symbol = getSymbol((VariableTree) declaration.getLeaf());
    TreePath scope = declaration.getParentPath();
    if (scope.getLeaf() instanceof EnhancedForLoopTree loop) {
      return new ElementVariable(
          symbol, declaration, scope, new TreePath(scope, loop.getExpression()));
    }
    if (scope.getLeaf() instanceof LambdaExpressionTree) {
      Call runner = Callbacks.traversing(scope);
      Traversal traversal = runner == null ? null : Traversal.at(runner.path());
      return traversal == null || !traversal.variables().contains(symbol)
          ? null
          : new ElementVariable(symbol, declaration, traversal.path(), traversal.source());
    }
    if (scope.getLeaf() instanceof MethodTree) {
      Call runner = Callbacks.traversing(scope);
      TreePath source = runner == null ? null : runner.subject();
      return runner == null || source == null
          ? null
          : new ElementVariable(symbol, declaration, runner.path(), source);
    }
    List<TreePath> starts =
        readBy(declaration) != null
            ? List.of(declaration)
            : SourceUnit.of(declaration).variables().writes(symbol).stream()
                .filter(write -> readBy(write) != null)
                .toList();
    if (starts.size() != 1) {
      return null;
    }
    TreePath source = readBy(starts.get(0));
    TreePath read = TreePaths.bare(requireNonNull(Variables.valueOf(starts.get(0))));
    return source == null || !isCurrentElement(read, source)
        ? null
        : new ElementVariable(symbol, declaration, read, source);
  }

  /** The iterator, entry, list or array from which a declaration or assignment takes its value. */
  static @Nullable TreePath readBy(TreePath write) {
    TreePath value = Variables.valueOf(write);
    TreePath read = value == null ? null : TreePaths.bare(value);
    if (read != null && read.getLeaf() instanceof ArrayAccessTree access) {
      return new TreePath(read, access.getExpression());
    }
    Call call = Call.at(read);
    Access access = Access.of(call);
    boolean readsElement =
        access == Access.NEXT
            || access == Access.PREVIOUS
            || access == Access.ENTRY_VALUE
            || access == Access.ELEMENT;
    return call != null && readsElement ? call.receiver() : null;
  }

  private static boolean isCurrentElement(TreePath read, TreePath source) {
    if (isA(source, ITERATOR, ENUMERATION)) {
      return IterationCode.repeats(read) || isA(source, LIST_ITERATOR);
    }
    if (isA(source, ENTRY)) {
      return IterationCode.isElement(source);
    }
    return Traversal.around(read).stream()
        .filter(traversal -> traversal.kind() == Traversal.Kind.INDEX_LOOP)
        .flatMap(
            traversal -> requireNonNull(IndexLoop.at(traversal.path())).elementReads().stream())
        .anyMatch(each -> each.getLeaf() == read.getLeaf());
  }

  /** The declaration or assignment that gives the variable its element. */
  public Tree start() {
    for (Tree tree : origin) {
      if (symbol.equals(Variables.writtenBy(tree))) {
        return tree;
      }
    }
    return declaration.getLeaf();
  }

  public SourceUnit unit() {
    return SourceUnit.of(declaration);
  }

  /** The paths on which the variable still has the value of a write. */
  public Search keeping(TreePath write) {
    return Flow.around(declaration).after(write.getLeaf()).overAllPaths().whileUnchanged(symbol);
  }

  /** Whether one of the reads that count can see the value of a write. */
  public boolean isReadAfter(TreePath write, Predicate<TreePath> counts) {
    List<TreePath> reads = new ArrayList<>();
    for (TreePath use : unit().variables().uses(symbol)) {
      if (!Variables.isOverwritten(use) && counts.test(use)) {
        reads.add(use);
        // A compound assignment reads its target when it is evaluated itself.
        if (Variables.targetOf(TreePaths.parent(use).getLeaf())
            == TreePaths.withParentheses(use).getLeaf()) {
          reads.add(TreePaths.parent(use));
        }
      }
    }
    return keeping(write).reachesAny(reads);
  }

  public String name() {
    return symbol.name.toString();
  }
}
