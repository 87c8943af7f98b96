package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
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
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.IteratorLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies that start as an empty list or array in a local, which one later statement fills. */
final class HandCopyFinder {

  private final VarSymbol local;

  private HandCopyFinder(VarSymbol local) {
    this.local = local;
  }

  static @Nullable Copy at(Place creation) {

    boolean isArray =
        creation.tree() instanceof NewArrayTree array && array.getDimensions().size() == 1;
    VarSymbol local =
        (isArray || Role.NEW_LIST.matches(Call.at(creation))) ? Temporary.localFor(creation) : null;
    List<Place> uses = local == null ? List.of() : creation.unit().uses(local);
    if (local == null
        || uses.size() < 2
        || uses.size() > 3
        || SingleTraversal.of(Iterables.getLast(uses)) == null) {
      return null;
    }
    Place declaration = creation.user();
    Place fill = uses.get(0);
    while (!fill.up().equals(declaration.up())) {
      fill = fill.up();
    }
    Tree filling = fill.tree();
    List<Place> later = uses.stream().filter(use -> !use.isWithin(filling)).toList();
    HandCopyFinder copies = new HandCopyFinder(local);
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
        value.is(Tree.Kind.NEW_ARRAY)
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
    if (fill.isForEach()) {
      Place source = fill.iterated();
      VarSymbol element = fill.loopVariable();
      return names(added(fill.loopBody().onlyExpression()), element)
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
    VarSymbol iterator = cursor == null ? null : cursor.iterator().variable();
    if (cursor == null
        || iterator == null
        || !cursor.alone()
        || !names(Access.NEXT.receiverAt(element), iterator)) {
      return null;
    }
    if (!(loop.tree() instanceof ForLoopTree counted)) {
      return loop.is(Tree.Kind.WHILE_LOOP) ? cursor.iterator() : null;
    }
    return counted.getUpdate().isEmpty() && iterator.equals(declaredBy(counted))
        ? loop.unit().initializer(iterator)
        : null;
  }

  private @Nullable Place arraySource(Place creation, Place fill) {
    List<Place> block = fill.up().statements();
    boolean follows = block.indexOf(fill) == block.indexOf(creation.user()) + 1;
    Place source = fill.is(Tree.Kind.FOR_LOOP) ? assignedBy(fill) : blockCopied(fill);
    Place length = creation.child(((NewArrayTree) creation.tree()).getDimensions().get(0));
    return follows
            && source != null
            && Copy.isSizeOf(length, source)
            && ElementTypes.keepsValues(source, fill.unit().types().elemtype(local.type))
        ? source
        : null;
  }

  private @Nullable Place assignedBy(Place loop) {
    Place write = loop.loopBody().onlyExpression();
    Place slot = write != null && write.is(Tree.Kind.ASSIGNMENT) ? write.target() : null;
    VarSymbol index = declaredBy((ForLoopTree) loop.tree());
    return write != null && slot != null && index != null && names(holderOf(slot, index), local)
        ? indexed(loop, write.storedValue())
        : null;
  }

  private @Nullable Place blockCopied(Place statement) {
    Call call = Call.at(statement.onlyExpression());
    if (!Role.ARRAY_COPY.matches(call)) {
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
    IndexLoop counted = IndexLoop.at(path);
    if (element == null || counted == null || !(path.tree() instanceof ForLoopTree loop)) {
      return null;
    }
    VarSymbol index = counted.index();
    Place source = holderOf(element, index);
    Place test = requireNonNull(path.loopCondition());
    boolean visitsAll =
        index.equals(declaredBy(loop))
            && Place.isConstant(path.unit().initializer(index), 0)
            && test.is(Tree.Kind.LESS_THAN)
            && loop.getUpdate().size() == 1
            && counted.increments().get(0).isWithin(loop.getUpdate().get(0));
    return visitsAll
            && source != null
            && isFullLength(counted.bound(), source)
            && !source.variables().contains(index)
        ? source
        : null;
  }

  private boolean isFullLength(@Nullable Place bound, Place source) {
    return Copy.isSizeOf(bound, source)
        || (bound != null && bound.isMemberSelect() && local.equals(bound.qualifier().variable()));
  }

  private @Nullable Place holderOf(Place element, VarSymbol index) {
    if (element.isArrayAccess()) {
      return names(element.index(), index) ? element.qualifier() : null;
    }
    Call get = Call.invocationAt(element);
    return Access.ELEMENT.matches(get)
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
