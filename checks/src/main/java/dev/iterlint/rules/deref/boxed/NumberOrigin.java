package dev.iterlint.rules.deref.boxed;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the number that is given to a list's {@code remove} is a position or a value. */
final class NumberOrigin {
  private static final int MOST_PLACES = 200;
  private static final ImmutableSet<String> POSITION_WORDS =
      ImmutableSet.of(
          "i",
          "j",
          "k",
          "at",
          "ix",
          "idx",
          "idxs",
          "index",
          "indexes",
          "indices",
          "pos",
          "position",
          "positions",
          "offset",
          "offsets",
          "rows",
          "slot",
          "slots");
  private static final ImmutableSet<String> POSITION_METHODS =
      ImmutableSet.of(
          "indexOf", "lastIndexOf", "binarySearch", "size", "nextIndex", "previousIndex");
  private static final ImmutableSet<String> DESCENDING =
      ImmutableSet.of(
          "reverseOrder",
          "reverse",
          "reversed",
          "descendingSet",
          "descendingIterator",
          "descendingKeySet",
          "push",
          "addFirst",
          "previous");

  private final Call removal;
  private final Operand number;
  private final TreePath list;
  private final SourceUnit unit;
  private final Set<Object> seen = new HashSet<>();

  private boolean fromThisList;
  private boolean fromOtherElements;
  private boolean indexesThisList;
  private boolean hintsAtPosition;
  private boolean descends;
  private boolean collected;
  private boolean counted;
  private boolean boxedOnPurpose;

  NumberOrigin(Call removal, Operand number, TreePath list) {
    this.removal = removal;
    this.number = number;
    this.list = list;
    this.unit = removal.unit();
    if (number.path() != null) {
      followValue(number.path());
    } else {
      followElements(IterationCode.runner(removal.path()));
    }
  }

  boolean isElement() {
    Type element = TypeFit.of(unit).elementOf(typeOf(list));
    if (isUsedAsIndex() || element == null) {
      return false;
    }
    if (isKnownToBeContained()
        || isMatchedWithElement()
        || (number.type().hasTag(TypeTag.CHAR) && TypeFit.of(unit).fits(number.type(), element))) {
      return true;
    }
    return !indexesThisList
        && !hintsAtPosition
        && (fromThisList
            || ((isNamedLikeElement() || (fromOtherElements && !descends)) && isIntegral(element)));
  }

  /** As in {@code ids.remove(order.id())}. */
  private boolean isNamedLikeElement() {
    String name = number.path() == null ? "" : Expressions.nameOf(number.path());
    String noun = Iterables.getLast(Expressions.words(name));
    return noun.equals("id")
        || (!noun.isEmpty() && Expressions.hasWord(Expressions.nameOf(list), Set.of(noun + "s")));
  }

  private boolean isIntegral(Type element) {
    Type primitive = TypeFit.of(unit).primitive(element);
    return primitive.hasTag(TypeTag.LONG) || primitive.hasTag(number.type().getTag());
  }

  boolean isPositionInList() {
    return indexesThisList && !fromThisList && !boxedOnPurpose && !isKnownToBeContained();
  }

  /**
   * Whether positions were gathered from low to high, so that each removal would shift the rest.
   */
  boolean ascends() {
    return collected && counted && !descends;
  }

  private boolean isKnownToBeContained() {
    TreePath value = number.path();
    if (value == null) {
      Call runner = IterationCode.runner(removal.path());
      return runner != null
          && Expressions.callsIn(runner.path()).stream()
              .anyMatch(
                  call ->
                      Access.HAS_KEY.describes(call) && Expressions.same(list, call.receiver()));
    }
    return callsOnList()
        .anyMatch(
            call ->
                Expressions.same(value, call.argument(0))
                    && (Lookup.of(call) == Lookup.ELEMENT && !call.isNamed("remove")));
  }

  /** As in {@code if (list.get(i) == number)}. */
  private boolean isMatchedWithElement() {
    TreePath value = number.path();
    for (Guard guard : Guard.at(removal.path())) {
      if (value != null
          && guard.answer()
          && guard.test().getLeaf() instanceof BinaryTree test
          && test.getKind() == Tree.Kind.EQUAL_TO) {
        List<TreePath> sides =
            TreePaths.children(
                guard.test(), List.of(test.getLeftOperand(), test.getRightOperand()));
        if (sides.stream().anyMatch(side -> Expressions.same(value, side))
            && sides.stream().anyMatch(this::readsList)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean readsList(TreePath value) {
    Call read = Call.at(Variables.definition(value));
    return read != null
        && Access.ELEMENT.describes(read)
        && Expressions.same(list, read.receiver());
  }

  private boolean isUsedAsIndex() {
    TreePath value = number.path();
    return value != null
        && callsOnList()
            .anyMatch(
                call ->
                    ((call.isNamed("get") || call.isNamed("set"))
                            && Expressions.same(value, call.argument(0)))
                        || (call.isNamed("size")
                            && TreePaths.parent(call.path()).getLeaf() instanceof BinaryTree
                            && Expressions.mentions(TreePaths.parent(call.path()), value)));
  }

  private Stream<Call> callsOnList() {
    return Expressions.callsIn(TreePaths.outermostMember(removal.path())).stream()
        .filter(call -> Expressions.same(list, call.receiver()));
  }

  private void followValue(@Nullable TreePath expression) {
    if (expression == null || !enter(expression.getLeaf())) {
      return;
    }
    boxedOnPurpose |=
        expression.getLeaf() instanceof TypeCastTree && !typeOf(expression).isPrimitive();
    TreePath value = TreePaths.bare(expression);
    noteName(value);
    VarSymbol variable = Variables.named(value);
    Call call = Call.at(value);
    if (variable != null) {
      followVariable(variable, value);
    } else if (value.getLeaf() instanceof ArrayAccessTree access) {
      followContainer(new TreePath(value, access.getExpression()));
    } else if (call != null) {
      followResult(call);
    } else {
      // Arithmetic and constants say nothing for a value.
      hintsAtPosition |= !collected;
    }
  }

  private void followResult(Call call) {
    Body callee = unit.index().body(call.method());
    TreePath receiver = call.receiver();
    if (POSITION_METHODS.contains(call.name())) {
      hintsAtPosition = true;
      indexesThisList |= Expressions.same(list, View.operand(call));
    } else if (call.isNamed("valueOf")) {
      boxedOnPurpose = true;
    } else if (call.isNamed("nextInt") && !Access.NEXT.describes(call)) {
      hintsAtPosition = true;
    } else if (call.isNamed("intValue")) {
      // Unboxing by hand in the call itself asks for the overload that takes a position.
      hintsAtPosition |= TreePaths.isWithin(call.path(), removal.tree());
      followValue(receiver);
    } else if (Lookup.of(call) == Lookup.KEY) {
      // Maps hold positions as often as values, so only the map's name can tell.
      noteName(Objects.requireNonNullElse(receiver, call.path()));
    } else if (callee != null) {
      callee.results().forEach(this::followValue);
    } else if ((Classes.isLibrary(call.method())
            && call.method().getReturnType().hasTag(TypeTag.TYPEVAR))
        || isDeclaredIn(call, "java.util.OptionalInt", ITERATOR)) {
      descends |= DESCENDING.contains(call.name());
      followContainer(View.operand(call));
    }
  }

  private void followVariable(VarSymbol variable, TreePath use) {
    TreePath declaration = unit.index().declaration(variable);
    if (declaration == null || !enter(variable)) {
      return;
    }
    TreePath scope = declaration.getParentPath();
    if (scope.getLeaf() instanceof EnhancedForLoopTree loop) {
      followContainer(new TreePath(scope, loop.getExpression()));
    } else if (scope.getLeaf() instanceof LambdaExpressionTree) {
      followElements(IterationCode.runner(scope));
    } else if (scope.getLeaf() instanceof MethodTree method) {
      int position = method.getParameters().indexOf(declaration.getLeaf());
      unit.index()
          .callsOf(getSymbol(method))
          .forEach(caller -> followValue(caller.argument(position)));
    } else if (unit.variables().writes(variable).stream()
        .anyMatch(write -> Variables.stepOf(write.getLeaf()) != null)) {
      hintsAtPosition = true;
      counted = true;
      descends |=
          unit.variables().writes(variable).stream()
              .anyMatch(write -> Objects.equals(Variables.stepOf(write.getLeaf()), -1L));
      indexesThisList |=
          scope.getLeaf() instanceof ForLoopTree loop
              && TreePaths.isWithin(use, loop)
              && countsThroughList(scope, loop);
    } else {
      followValue(Variables.valueOf(declaration));
      unit.variables().writes(variable).forEach(write -> followValue(Variables.valueOf(write)));
    }
  }

  private boolean countsThroughList(TreePath path, ForLoopTree loop) {
    IndexLoop ascending = IndexLoop.at(path);
    return ascending != null
        ? Expressions.same(list, ascending.source())
        : TreePaths.children(path, loop.getInitializer()).stream().anyMatch(this::measuresList);
  }

  private boolean measuresList(TreePath code) {
    return Expressions.callsIn(code).stream()
        .anyMatch(call -> Access.SIZE.describes(call) && Expressions.same(list, call.receiver()));
  }

  /** The elements that a {@code forEach} or a stage is given. */
  private void followElements(@Nullable Call runner) {
    followContainer(runner == null ? null : View.operand(runner));
  }

  private void followContainer(@Nullable TreePath expression) {
    if (expression == null || !enter(expression.getLeaf())) {
      return;
    }
    TreePath container = TreePaths.bare(expression);
    if (Expressions.same(list, container)) {
      fromThisList = true;
      return;
    }
    noteName(container);
    Call call = Call.at(container);
    VarSymbol variable = Variables.named(container);
    if (call != null) {
      followContainerFrom(call);
    } else if (variable != null && enter(variable)) {
      fromOtherElements = true;
      followContents(variable);
    } else {
      fromOtherElements = true;
    }
  }

  private void followContainerFrom(Call call) {
    Body callee = unit.index().body(call.method());
    descends |=
        DESCENDING.contains(call.name()) || call.arguments().stream().anyMatch(this::reverses);
    if (call.isNamed("range")
        || call.isNamed("rangeClosed")
        || call.isNamed("iterate")
        || call.isNamed("ints")) {
      hintsAtPosition = true;
      collected = true;
      counted = true;
      indexesThisList |= measuresList(call.path());
    } else if (callee != null) {
      callee.results().forEach(this::followContainer);
    } else if (StreamOperation.of(call) == StreamOperation.MAPS && !keepsValues(call)) {
      List<Call> made =
          call.arguments().stream()
              .flatMap(function -> Expressions.callsIn(function).stream())
              .toList();
      made.stream()
          .filter(each -> POSITION_METHODS.contains(each.name()))
          .forEach(this::followResult);
    } else if (Classes.isLibrary(call.method()) && isContainerOperand(call)) {
      followContainer(call.method().isConstructor() ? call.argument(0) : View.operand(call));
    } else {
      fromOtherElements |= !call.method().isConstructor();
    }
  }

  private boolean isContainerOperand(Call call) {
    TreePath operand = call.method().isConstructor() ? call.argument(0) : View.operand(call);
    return operand != null && !typeOf(operand).isPrimitive();
  }

  /** Boxing and unboxing stages hand on the numbers that they are given. */
  private static boolean keepsValues(Call stage) {
    TreePath function = stage.argument(0);
    if (function == null) {
      return true;
    }
    TreePath result =
        function.getLeaf() instanceof LambdaExpressionTree ? new Body(function).code() : function;
    return result.getLeaf() instanceof IdentifierTree
        || Expressions.nameOf(result).equals("intValue");
  }

  /** What the file puts into a collection, and whether it turns the order round. */
  private void followContents(VarSymbol container) {
    followContainer(unit.variables().initializer(container));
    TreePath declaration = unit.index().declaration(container);
    if (declaration != null && declaration.getParentPath().getLeaf() instanceof MethodTree method) {
      int position = method.getParameters().indexOf(declaration.getLeaf());
      unit.index()
          .callsOf(getSymbol(method))
          .forEach(caller -> followContainer(caller.argument(position)));
    }
    for (TreePath use : unit.variables().uses(container)) {
      Call call = Call.on(use) == null ? Call.taking(use) : Call.on(use);
      if (call != null && Classes.isLibrary(call.method())) {
        descends |= reverses(call.path());
        if (Call.on(use) != null && Change.of(call) == Change.ADDS && !call.isReference()) {
          collected = true;
          descends |= call.arity() == 2;
          followValue(Iterables.getLast(call.arguments()));
        }
      }
      TreePath repeater = TreePaths.enclosingLoopOrLambda(use);
      descends |=
          repeater != null
              && repeater.getLeaf() instanceof ForLoopTree loop
              && loop.getUpdate().stream()
                  .anyMatch(
                      update -> Objects.equals(Variables.stepOf(update.getExpression()), -1L));
    }
  }

  private boolean reverses(TreePath code) {
    return Expressions.callsIn(code).stream().anyMatch(call -> DESCENDING.contains(call.name()));
  }

  private void noteName(TreePath expression) {
    String name = Expressions.nameOf(expression);
    // A for-each variable is called i as readily as an index is.
    hintsAtPosition |=
        name.length() > 1
            && Expressions.hasWord(name, POSITION_WORDS)
            && !Expressions.hasWord(Expressions.nameOf(list), POSITION_WORDS);
  }

  private boolean enter(Object place) {
    return seen.size() < MOST_PLACES && seen.add(place);
  }
}
