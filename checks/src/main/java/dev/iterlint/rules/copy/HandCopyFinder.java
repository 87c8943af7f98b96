package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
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
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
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

  static @Nullable Copy at(Place creation) {
    SourceUnit unit = creation.unit();
    boolean isArray =
        creation.tree() instanceof NewArrayTree array && array.getDimensions().size() == 1;
    VarSymbol local =
        (isArray || Role.NEW_LIST.matches(Call.at(creation))) ? Temporary.localFor(creation) : null;
    List<Place> uses = local == null ? List.of() : unit.uses(local);
    if (local == null
        || uses.size() < 2
        || uses.size() > 3
        || SingleTraversal.of(Iterables.getLast(uses)) == null) {
      return null;
    }
    Place declaration = creation.user();
    Place fill = uses.get(0);
    while (fill.up().tree() != declaration.up().tree()) {
      fill = fill.up();
    }
    Tree filling = fill.tree();
    List<Place> later = uses.stream().filter(use -> !use.isWithin(filling)).toList();
    HandCopyFinder copies = new HandCopyFinder(local, unit);
    Place source =
        later.isEmpty()
            ? null
            : isArray ? copies.arraySource(creation, fill) : copies.listSource(creation, fill);
    return source == null || source.isThis()
        ? null
        : Copy.inLocal(creation, source, Copying.EXACT, List.of(declaration, fill), later);
  }

  /** Which of the statements that build a temporary is the one that reads the source. */
  static int fillIndex(List<Place> statements) {
    Place value = requireNonNull(statements.get(0).storedValue());
    boolean startsEmpty =
        value.tree() instanceof NewArrayTree
            || (Role.NEW_LIST.matches(Call.at(value)) && Copying.of(Call.at(value)) == null);
    return startsEmpty ? 1 : 0;
  }

  private @Nullable Place listSource(Place creation, Place fill) {
    Call made = requireNonNull(Call.at(creation));
    if (made.method().isVarArgs() && !made.arguments().isEmpty()) {
      return null;
    }
    Place source = addedBy(fill);
    return source != null && Footprint.of(creation).isPure() ? source : null;
  }

  private @Nullable Place addedBy(Place fill) {
    if (fill.tree() instanceof EnhancedForLoopTree loop) {
      Place source = fill.child(loop.getExpression());
      VarSymbol element = getSymbol(loop.getVariable());
      return names(added(fill.child(loop.getStatement()).onlyExpression()), element)
              && ElementTypes.keepsValues(source, element.type)
          ? source
          : null;
    }
    if (fill.isLoop()) {
      Place element = added(fill.loopBody().onlyExpression());
      Place iterator = drained(fill, element);
      return iterator != null ? iterator : indexed(fill, element);
    }
    Call call = Call.at(fill.onlyExpression());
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

  private boolean addsItsArgument(Place function) {
    if (function.isLambda()) {
      Body lambda = new Body(function);
      return names(added(lambda.code().onlyExpression()), lambda.parameters().get(0));
    }
    Call reference = Call.at(function);
    return reference != null && reference.isReference() && isAdd(reference);
  }

  private @Nullable Place added(@Nullable Place expression) {
    Call call = Call.at(expression);
    return call != null && isAdd(call) ? call.argument(0) : null;
  }

  private boolean isAdd(Call call) {
    return Role.ADD.matches(call) && call.arity() == 1 && names(call.receiver(), local);
  }

  /** The iterator of a loop that does nothing but take each of its elements. */
  private @Nullable Place drained(Place loop, @Nullable Place element) {
    IteratorLoop cursor = IteratorLoop.at(loop);
    Call next = Call.at(element);
    VarSymbol iterator = cursor == null ? null : cursor.iterator().variable();
    if (cursor == null
        || iterator == null
        || next == null
        || !cursor.alone()
        || !Access.NEXT.matches(next)
        || !names(next.receiver(), iterator)) {
      return null;
    }
    if (!(loop.tree() instanceof ForLoopTree counted)) {
      return loop.tree() instanceof WhileLoopTree ? cursor.iterator() : null;
    }
    return counted.getUpdate().isEmpty() && iterator.equals(declaredBy(counted))
        ? unit.initializer(iterator)
        : null;
  }

  private @Nullable Place arraySource(Place creation, Place fill) {
    List<? extends Tree> block = ((BlockTree) fill.up().tree()).getStatements();
    boolean follows = block.indexOf(fill.tree()) == block.indexOf(creation.user().tree()) + 1;
    Place source = fill.tree() instanceof ForLoopTree ? assignedBy(fill) : blockCopied(fill);
    Place length = creation.child(((NewArrayTree) creation.tree()).getDimensions().get(0));
    return follows
            && source != null
            && Copy.isSizeOf(length, source)
            && ElementTypes.keepsValues(source, unit.types().elemtype(local.type))
        ? source
        : null;
  }

  private @Nullable Place assignedBy(Place loop) {
    Place write = loop.loopBody().onlyExpression();
    VarSymbol index = declaredBy((ForLoopTree) loop.tree());
    return write != null
            && write.tree() instanceof AssignmentTree assignment
            && assignment.getVariable() instanceof ArrayAccessTree slot
            && local.equals(Variables.named(slot.getExpression()))
            && index != null
            && index.equals(Variables.named(slot.getIndex()))
        ? indexed(loop, write.storedValue())
        : null;
  }

  private @Nullable Place blockCopied(Place statement) {
    Call call = Call.at(statement.onlyExpression());
    if (call == null || !Role.ARRAY_COPY.matches(call)) {
      return null;
    }
    Place source = requireNonNull(call.argument(0));
    return Place.isConstant(call.argument(1), 0)
            && names(call.argument(2), local)
            && Place.isConstant(call.argument(3), 0)
            && isFullLength(call.argument(4), source)
        ? source
        : null;
  }

  /** The source of {@code for (int i = 0; i < size; i++)}, if the element is its i-th. */
  private @Nullable Place indexed(Place path, @Nullable Place element) {
    if (element == null || !(path.tree() instanceof ForLoopTree loop)) {
      return null;
    }
    VarSymbol index = declaredBy(loop);
    Place source = index == null ? null : holderOf(element, index);
    Place condition = path.loopCondition();
    return index != null
            && source != null
            && Place.isConstant(unit.initializer(index), 0)
            && loop.getUpdate().size() == 1
            && index.equals(Variables.writtenBy(loop.getUpdate().get(0).getExpression()))
            && Long.valueOf(1).equals(Variables.stepOf(loop.getUpdate().get(0).getExpression()))
            && condition != null
            && condition.tree() instanceof BinaryTree test
            && test.getKind() == Tree.Kind.LESS_THAN
            && index.equals(Variables.named(test.getLeftOperand()))
            && isFullLength(condition.right(), source)
            && !source.contains(each -> names(each, index))
        ? source
        : null;
  }

  private boolean isFullLength(@Nullable Place bound, Place source) {
    return Copy.isSizeOf(bound, source)
        || (bound != null
            && bound.tree() instanceof MemberSelectTree select
            && local.equals(Variables.named(select.getExpression())));
  }

  private @Nullable Place holderOf(Place element, VarSymbol index) {
    if (element.tree() instanceof ArrayAccessTree access) {
      return index.equals(Variables.named(access.getIndex()))
          ? element.child(access.getExpression())
          : null;
    }
    Call get = Call.invocationAt(element);
    return get != null
            && Access.ELEMENT.matches(get)
            && get.isDeclaredIn(Classes.LIST)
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

  private static boolean names(@Nullable Place expression, VarSymbol variable) {
    return expression != null && variable.equals(expression.variable());
  }
}
