package dev.iterlint.rules.deref.boxed;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Pipeline;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Whether the number that is given to a list's {@code remove} is a position or a value. */
final class NumberOrigin {
  private static final int MOST_PLACES = 200;

  private static final ImmutableSet<String> POSITION_WORDS =
      ImmutableSet.copyOf(
          Splitter.on(' ')
              .split(
                  "at ix idx idxs index indexes indices pos position positions offset offsets rows slot slots"));

  private final Call removal;
  private final Operand number;
  private final Place list;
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

  NumberOrigin(Call removal, Operand number, Place list) {
    this.removal = removal;
    this.number = number;
    this.list = list;
    this.unit = removal.unit();
    if (number.path() != null) {
      followValue(number.path());
    } else {
      followElements(Callbacks.traversing(removal.path()));
    }
  }

  boolean isElement() {
    Type element = TypeFit.of(unit).elementOf(list.type());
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

  /** Whether the code itself treats the number as an element of this list; a name shows nothing. */
  boolean isSeenToBeElement() {
    return fromThisList
        || isKnownToBeContained()
        || isMatchedWithElement()
        || number.type().hasTag(TypeTag.CHAR);
  }

  /** Whether the code counts the number, finds it by a search, or puts it in order for removal. */
  boolean isSeenToBePosition() {
    return indexesThisList || counted || descends || isUsedAsIndex();
  }

  /** Whether the position is a valid one, which no earlier removal has shifted. */
  boolean staysInPlace() {
    boolean isChecked =
        indexesThisList
            && Guard.at(removal.path()).stream()
                .anyMatch(
                    guard ->
                        guard.test().isBinary()
                            && guard.test().right().constant() != null
                            && Identity.same(guard.test().left(), number.path()));
    return descends || ((counted || isChecked) && !fromOtherElements && !collected);
  }

  /** As in {@code ids.remove(order.id())}. */
  private boolean isNamedLikeElement() {
    String name = number.path() == null ? "" : Expressions.nameOf(number.path());
    String noun = Iterables.getLast(Expressions.words(name), "");
    return Naming.ID.matches(noun)
        || (!noun.isEmpty() && Expressions.hasWord(Expressions.nameOf(list), Set.of(noun + "s")));
  }

  private boolean isIntegral(Type element) {
    Type primitive = TypeFit.of(unit).primitive(element);
    return primitive.hasTag(TypeTag.LONG) || primitive.hasTag(number.type().getTag());
  }

  boolean isPositionInList() {
    return indexesThisList && !fromThisList && !boxedOnPurpose && !isKnownToBeContained();
  }

  /** Whether positions were gathered from low to high, so that each removal shifts the rest. */
  boolean ascends() {
    return collected && counted && !descends;
  }

  private boolean isKnownToBeContained() {
    Place value = number.path();
    if (value == null) {
      Call runner = Callbacks.traversing(removal.path());
      return runner != null
          && Call.allIn(runner.path()).stream()
              .anyMatch(
                  call -> Access.HAS_KEY.matches(call) && Identity.same(list, call.receiver()));
    }
    // That a constant is also searched for is chance.
    return value.constant() == null
        && callsOnList()
            .anyMatch(
                call ->
                    Identity.same(value, call.argument(0))
                        && (Lookup.of(call) == Lookup.ELEMENT && !Role.REMOVE.matches(call)));
  }

  /** As in {@code if (list.get(i) == number)}. */
  private boolean isMatchedWithElement() {
    return Guard.at(removal.path()).stream()
        .map(Guard::equalSides)
        .anyMatch(
            sides ->
                sides.stream().anyMatch(side -> Identity.same(side, number.path()))
                    && sides.stream().anyMatch(this::readsList));
  }

  private boolean readsList(Place value) {
    return Identity.same(list, Access.ELEMENT.receiverAt(value.definition()));
  }

  private boolean isUsedAsIndex() {
    Place value = number.path();
    return value != null && callsOnList().anyMatch(call -> indexes(call, value));
  }

  private static boolean indexes(Call call, Place value) {
    Place user = call.path().user();
    return (Role.GET_OR_SET_AT.matches(call) && Identity.same(value, call.argument(0)))
        || (Access.SIZE.matches(call) && user.isBinary() && Identity.mentions(user, value));
  }

  private Stream<Call> callsOnList() {
    return Call.allIn(removal.path().outermostMember()).stream()
        .filter(call -> Identity.same(list, call.receiver()));
  }

  private void followValue(@Nullable Place expression) {
    if (expression == null || !enter(expression.tree())) {
      return;
    }
    boxedOnPurpose |= expression.is(Tree.Kind.TYPE_CAST) && !expression.type().isPrimitive();
    Place value = expression.bare();
    noteName(value);
    VarSymbol variable = value.variable();
    Call call = Call.at(value);
    if (variable != null) {
      followVariable(variable, value);
    } else if (value.isArrayAccess()) {
      ValueSteps.from(value, Via.ELEMENT).forEach(this::followContainer);
    } else if (call != null) {
      followResult(call);
    } else {
      // Arithmetic and constants say nothing for a value.
      hintsAtPosition |= !collected;
    }
  }

  private void followResult(Call call) {
    Body callee = Callees.body(call);
    Place receiver = call.receiver();
    if (Role.POSITION.matches(call)) {
      hintsAtPosition = true;
      indexesThisList |= Identity.same(list, call.subject());
    } else if (Role.BOX.matches(call)) {
      boxedOnPurpose = true;
    } else if (Role.NUMBERS.matches(call)) {
      hintsAtPosition = true;
    } else if (Role.INT_VALUE.matches(call)) {
      // Unboxing by hand in the call itself asks for the overload that takes a position.
      hintsAtPosition |= call.path().isWithin(removal.tree());
      followValue(receiver);
    } else if (Lookup.of(call) == Lookup.KEY) {
      // Maps hold positions as often as values, so only the map's name can tell.
      noteName(requireNonNullElse(receiver, call.path()));
    } else if (callee != null) {
      callee.results().forEach(this::followValue);
    } else if ((Classes.isLibrary(call.method()) && call.returns(TypeTag.TYPEVAR))
        || Classes.isOptional(call.method().owner)
        || call.isDeclaredIn(Classes.ITERATOR)) {
      descends |= Role.DESCEND.matches(call);
      followContainer(call.subject());
    }
  }

  private void followVariable(VarSymbol variable, Place use) {
    Place declaration = unit.declaration(variable);
    if (declaration == null || !enter(variable)) {
      return;
    }
    List<Long> steps =
        unit.writes(variable).stream()
            .map(write -> Variables.stepOf(write.tree()))
            .filter(Objects::nonNull)
            .toList();
    Place scope = declaration.up();
    if (!steps.isEmpty() && variable.getKind() != ElementKind.PARAMETER && !scope.isForEach()) {
      hintsAtPosition = true;
      counted = true;
      descends |= steps.contains(-1L);
      indexesThisList |=
          scope.tree() instanceof ForLoopTree loop
              && use.isWithin(loop)
              && countsThroughList(scope, loop);
      return;
    }
    ValueSteps.from(use, Via.ELEMENT).forEach(this::followContainer);
    ValueSteps.from(use, Via.CALLBACK)
        .forEach(function -> followElements(Callbacks.traversing(function)));
    ValueSteps.from(use, Via.ASSIGNMENT, Via.ARGUMENT).forEach(this::followValue);
  }

  private boolean countsThroughList(Place path, ForLoopTree loop) {
    IndexLoop ascending = IndexLoop.at(path);
    return ascending != null
        ? Identity.same(list, ascending.source())
        : path.children(loop.getInitializer()).stream().anyMatch(this::measuresList);
  }

  private boolean measuresList(Place code) {
    return code.contains(each -> Identity.same(list, Access.SIZE.receiverAt(each)));
  }

  /** The elements that a {@code forEach} or a stage is given. */
  private void followElements(@Nullable Call runner) {
    followContainer(runner == null ? null : runner.subject());
  }

  private void followContainer(@Nullable Place expression) {
    if (expression == null || !enter(expression.tree())) {
      return;
    }
    Place container = expression.bare();
    if (Identity.same(list, container)) {
      fromThisList = true;
      return;
    }
    noteName(container);
    Call call = Call.at(container);
    VarSymbol variable = container.variable();
    if (call != null) {
      followContainerFrom(call);
    } else if (variable != null && enter(variable)) {
      fromOtherElements = true;
      ValueSteps.from(container, Via.ASSIGNMENT, Via.ARGUMENT).forEach(this::followContainer);
      followContents(variable);
    } else {
      fromOtherElements = true;
    }
  }

  private void followContainerFrom(Call call) {
    Body callee = Callees.body(call);
    descends |= Role.DESCEND.matches(call) || call.arguments().stream().anyMatch(this::reverses);
    if (Role.NUMBERS.matches(call)) {
      hintsAtPosition = true;
      collected = true;
      counted = true;
      indexesThisList |= measuresList(call.path());
    } else if (callee != null) {
      callee.results().forEach(this::followContainer);
    } else if (StreamOperation.MAPS.matches(call) && !Pipeline.keepsValues(call)) {
      List<Call> made =
          call.arguments().stream().flatMap(function -> Call.allIn(function).stream()).toList();
      made.stream().filter(Role.POSITION::matches).forEach(this::followResult);
    } else if (Classes.isLibrary(call.method())
        && call.subject() != null
        && !call.subject().type().isPrimitive()) {
      followContainer(call.subject());
    } else {
      fromOtherElements |= !call.isConstructor();
    }
  }

  /** What the file puts into a collection, and whether it turns the order round. */
  private void followContents(VarSymbol container) {
    for (Place use : unit.uses(container)) {
      Call call = Call.using(use);
      if (call != null && Classes.isLibrary(call.method())) {
        descends |= reverses(call.path());
        if (Call.on(use) != null && Change.of(call) == Change.ADDS && !call.isReference()) {
          collected = true;
          descends |= call.arity() == 2;
          followValue(Iterables.getLast(call.arguments()));
        }
      }
      Place loop = use.enclosingLoopOrLambda();
      descends |=
          loop != null
              && loop.tree() instanceof ForLoopTree header
              && header.getUpdate().stream()
                  .anyMatch(update -> loop.child(update.getExpression()).stepsBy(-1));
    }
  }

  private boolean reverses(Place code) {
    return Call.allIn(code).stream().anyMatch(Role.DESCEND::matches);
  }

  private void noteName(Place expression) {
    String name = Expressions.nameOf(expression);
    // "i" is no position word: a for-each variable is called that as readily as an index is.
    hintsAtPosition |=
        Expressions.hasWord(name, POSITION_WORDS)
            && !Expressions.hasWord(Expressions.nameOf(list), POSITION_WORDS);
  }

  private boolean enter(Object place) {
    return seen.size() < MOST_PLACES && seen.add(place);
  }
}
