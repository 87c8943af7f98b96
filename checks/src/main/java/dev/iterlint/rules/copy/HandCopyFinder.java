package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.Access;
import dev.iterlint.model.Callback;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IteratorLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies that start as an empty list or array in a local, which one later statement fills. */
public final class HandCopyFinder {

  private final SourceUnit unit;
  private final VarSymbol local;

  private HandCopyFinder(VarSymbol local, SourceUnit unit) {
    this.local = local;
    this.unit = unit;
  }

  static @Nullable Copy at(TreePath creation) {
    SourceUnit unit = SourceUnit.of(creation);
    boolean isArray =
        creation.getLeaf() instanceof NewArrayTree array && array.getDimensions().size() == 1;
    VarSymbol local =
        (isArray || Role.NEW_LIST.matches(Call.at(creation))) ? Temporary.localFor(creation) : null;
    List<TreePath> uses = local == null ? List.of() : unit.variables().uses(local);
    if (local == null
        || uses.size() < 2
        || uses.size() > 3
        || SingleTraversal.of(Iterables.getLast(uses)) == null) {
      return null;
    }
    TreePath declaration = TreePaths.parent(creation);
    TreePath fill = uses.get(0);
    while (fill.getParentPath().getLeaf() != declaration.getParentPath().getLeaf()) {
      fill = fill.getParentPath();
    }
    Tree filling = fill.getLeaf();
    List<TreePath> later = uses.stream().filter(use -> !TreePaths.isWithin(use, filling)).toList();
    HandCopyFinder copies = new HandCopyFinder(local, unit);
    TreePath source =
        later.isEmpty()
            ? null
            : isArray ? copies.arraySource(creation, fill) : copies.listSource(creation, fill);
    return source == null || TreePaths.isThis(source.getLeaf())
        ? null
        : Copy.inLocal(creation, source, Copying.EXACT, List.of(declaration, fill), later);
  }

  /** Which of the statements that build a temporary is the one that reads the source. */
  static int fillIndex(List<TreePath> statements) {
    TreePath value = requireNonNull(Variables.valueOf(statements.get(0)));
    boolean startsEmpty =
        value.getLeaf() instanceof NewArrayTree
            || (Role.NEW_LIST.matches(Call.at(value)) && Copying.of(Call.at(value)) == null);
    return startsEmpty ? 1 : 0;
  }

  private @Nullable TreePath listSource(TreePath creation, TreePath fill) {
    Call made = requireNonNull(Call.at(creation));
    if (made.method().isVarArgs() && !made.arguments().isEmpty()) {
      return null;
    }
    TreePath source = addedBy(fill);
    return source != null && Footprint.of(creation).isPure() ? source : null;
  }

  private @Nullable TreePath addedBy(TreePath fill) {
    if (fill.getLeaf() instanceof EnhancedForLoopTree loop) {
      TreePath source = new TreePath(fill, loop.getExpression());
      VarSymbol element = getSymbol(loop.getVariable());
      return names(
                  added(TreePaths.onlyExpression(new TreePath(fill, loop.getStatement()))), element)
              && ElementTypes.keepsValues(source, element.type)
          ? source
          : null;
    }
    if (TreePaths.isLoop(fill.getLeaf())) {
      TreePath element = added(TreePaths.onlyExpression(TreePaths.bodyOf(fill)));
      TreePath iterator = drained(fill, element);
      return iterator != null ? iterator : indexed(fill, element);
    }
    Call call = Call.at(TreePaths.onlyExpression(fill));
    if (call == null || !Classes.isLibrary(call.method())) {
      return null;
    }
    if (Role.ADD_ALL.matches(call)) {
      boolean takesOneSource = call.arity() == (call.isStatic() ? 2 : 1);
      return takesOneSource && !call.packsArguments() && names(call.subject(), local)
          ? Iterables.getLast(call.arguments())
          : null;
    }
    return Role.FOR_EACH.matches(call)
            && Callback.of(call) == Callback.EACH_ELEMENT
            && addsItsArgument(requireNonNull(call.argument(0)))
        ? call.receiver()
        : null;
  }

  private boolean addsItsArgument(TreePath function) {
    if (function.getLeaf() instanceof LambdaExpressionTree) {
      Body lambda = new Body(function);
      return names(added(TreePaths.onlyExpression(lambda.code())), lambda.parameters().get(0));
    }
    Call reference = Call.at(function);
    return reference != null && reference.isReference() && isAdd(reference);
  }

  private @Nullable TreePath added(@Nullable TreePath expression) {
    Call call = Call.at(expression);
    return call != null && isAdd(call) ? call.argument(0) : null;
  }

  private boolean isAdd(Call call) {
    return Role.ADD.matches(call) && call.arity() == 1 && names(call.receiver(), local);
  }

  /** The iterator of a loop that does nothing but take each of its elements. */
  private @Nullable TreePath drained(TreePath loop, @Nullable TreePath element) {
    IteratorLoop cursor = IteratorLoop.at(loop);
    Call next = Call.at(element);
    VarSymbol iterator = cursor == null ? null : Variables.named(cursor.iterator());
    if (cursor == null
        || iterator == null
        || next == null
        || !cursor.alone()
        || !Access.NEXT.matches(next)
        || !names(next.receiver(), iterator)) {
      return null;
    }
    if (!(loop.getLeaf() instanceof ForLoopTree counted)) {
      return loop.getLeaf() instanceof WhileLoopTree ? cursor.iterator() : null;
    }
    return counted.getUpdate().isEmpty() && iterator.equals(declaredBy(counted))
        ? unit.variables().initializer(iterator)
        : null;
  }

  private @Nullable TreePath arraySource(TreePath creation, TreePath fill) {
    List<? extends Tree> block = ((BlockTree) fill.getParentPath().getLeaf()).getStatements();
    boolean follows =
        block.indexOf(fill.getLeaf()) == block.indexOf(TreePaths.parent(creation).getLeaf()) + 1;
    TreePath source = fill.getLeaf() instanceof ForLoopTree ? assignedBy(fill) : blockCopied(fill);
    TreePath length =
        new TreePath(creation, ((NewArrayTree) creation.getLeaf()).getDimensions().get(0));
    return follows
            && source != null
            && Copy.isSizeOf(length, source)
            && ElementTypes.keepsValues(source, unit.types().elemtype(local.type))
        ? source
        : null;
  }

  private @Nullable TreePath assignedBy(TreePath loop) {
    TreePath write = TreePaths.onlyExpression(TreePaths.bodyOf(loop));
    VarSymbol index = declaredBy((ForLoopTree) loop.getLeaf());
    return write != null
            && write.getLeaf() instanceof AssignmentTree assignment
            && assignment.getVariable() instanceof ArrayAccessTree slot
            && local.equals(Variables.named(slot.getExpression()))
            && index != null
            && index.equals(Variables.named(slot.getIndex()))
        ? indexed(loop, Variables.valueOf(write))
        : null;
  }

  private @Nullable TreePath blockCopied(TreePath statement) {
    Call call = Call.at(TreePaths.onlyExpression(statement));
    if (call == null || !Role.ARRAY_COPY.matches(call)) {
      return null;
    }
    TreePath source = requireNonNull(call.argument(0));
    return Copy.isZero(call.argument(1))
            && names(call.argument(2), local)
            && Copy.isZero(call.argument(3))
            && isFullLength(call.argument(4), source)
        ? source
        : null;
  }

  /** The source of {@code for (int i = 0; i < size; i++)}, if the element is its i-th. */
  private @Nullable TreePath indexed(TreePath path, @Nullable TreePath element) {
    if (element == null || !(path.getLeaf() instanceof ForLoopTree loop)) {
      return null;
    }
    VarSymbol index = declaredBy(loop);
    TreePath source = index == null ? null : holderOf(element, index);
    TreePath condition = TreePaths.loopCondition(path);
    return index != null
            && source != null
            && Copy.isZero(unit.variables().initializer(index))
            && loop.getUpdate().size() == 1
            && index.equals(Variables.writtenBy(loop.getUpdate().get(0).getExpression()))
            && Long.valueOf(1).equals(Variables.stepOf(loop.getUpdate().get(0).getExpression()))
            && condition != null
            && condition.getLeaf() instanceof BinaryTree test
            && test.getKind() == Tree.Kind.LESS_THAN
            && index.equals(Variables.named(test.getLeftOperand()))
            && isFullLength(TreePaths.right(condition), source)
            && !TreePaths.contains(source, each -> names(each, index))
        ? source
        : null;
  }

  private boolean isFullLength(@Nullable TreePath bound, TreePath source) {
    return Copy.isSizeOf(bound, source)
        || (bound != null
            && bound.getLeaf() instanceof MemberSelectTree select
            && local.equals(Variables.named(select.getExpression())));
  }

  private @Nullable TreePath holderOf(TreePath element, VarSymbol index) {
    if (element.getLeaf() instanceof ArrayAccessTree access) {
      return index.equals(Variables.named(access.getIndex()))
          ? new TreePath(element, access.getExpression())
          : null;
    }
    Call get = Call.invocationAt(element);
    return get != null
            && Access.ELEMENT.matches(get)
            && isDeclaredIn(get, Classes.LIST)
            && names(get.argument(0), index)
        ? get.receiver()
        : null;
  }

  private static @Nullable VarSymbol declaredBy(ForLoopTree loop) {
    return loop.getInitializer().size() == 1
            && loop.getInitializer().get(0) instanceof VariableTree variable
        ? getSymbol(variable)
        : null;
  }

  private static boolean names(@Nullable TreePath expression, VarSymbol variable) {
    return expression != null && variable.equals(Variables.named(expression));
  }
}
