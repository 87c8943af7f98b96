package dev.iterlint.identity;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.ValueSteps.Step;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Unknowns;
import dev.iterlint.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the object of an expression may be, as far as the file shows. */
public final class Origins {
  private static final int MOST_PLACES = 2_000;

  private final SourceUnit unit;
  private final Place start;
  private final Set<Object> seen = new HashSet<>();
  private final Deque<Place> pending = new ArrayDeque<>();
  private final List<Place> visited = new ArrayList<>();
  private final List<Place> sources = new ArrayList<>();
  private final List<Place> takenFromContainers = new ArrayList<>();
  private boolean open;
  private boolean includeNull;

  private Origins(Place expression) {
    this.unit = expression.unit();
    this.start = expression.bare();
    pending.add(expression);
    while (!pending.isEmpty() && seen.size() < MOST_PLACES) {
      follow(pending.pop());
    }
    open |= !pending.isEmpty();
  }

  public static Origins of(Place expression) {
    return new Origins(expression);
  }

  /** The expressions at which the steps back end: constructor calls, factories, and unseen code. */
  public List<Place> sources() {
    return sources;
  }

  /** Whether code outside the file can supply the value as well. */
  public boolean isOpen() {
    return open;
  }

  /** Whether the file shows a {@code null} that may get here. */
  public boolean includeNull() {
    return includeNull;
  }

  /** Whether any expression on the way shows one of the traits. */
  public boolean mayBe(Trait... traits) {
    for (Trait trait : traits) {
      if (anySeenIs(trait)
          || takenFromContainers.stream().anyMatch(each -> mayBeHandedOn(each, trait))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the iterators of the collection may survive any change. */
  public boolean mayTolerateChanges() {
    return mayBe(Trait.CONCURRENT, Trait.WEAKLY_CONSISTENT) || mayBeOfUnknownClass();
  }

  /** A missing class may make the code right, unless the declared type leaves no room for it. */
  private boolean mayBeOfUnknownClass() {
    return Unknowns.mayBeIn(unit)
        && !Trait.WRITABLE.isOf(start.type(), unit)
        && (passThroughUnknownClass()
            || takenFromContainers.stream().anyMatch(UnknownClasses::mayBeInContainer));
  }

  boolean passThroughUnknownClass() {
    return visited.stream().anyMatch(UnknownClasses::isShownBy);
  }

  /** Whether an expression on the way shows the trait, which leaves what containers hold aside. */
  public boolean anySeenIs(Trait trait) {
    return visited.stream().anyMatch(each -> shows(each, trait));
  }

  /** Whether the file shows at least one source, and all that it shows have the trait. */
  public boolean allSeenAre(Trait trait) {
    return !sources.isEmpty() && sources.stream().allMatch(source -> shows(source, trait));
  }

  /**
   * Whether the file shows where the object comes from, and each such place makes a writable one.
   */
  public boolean isWritable() {
    return !sources.isEmpty()
        && sources.stream().allMatch(source -> source.isArray() || shows(source, Trait.WRITABLE))
        && !mayBeCustom()
        && !mayBeComputed()
        && visited.stream().map(Place::variable).noneMatch(Origins::canBeSetElsewhere)
        && visited.stream().noneMatch(each -> View.of(Call.at(each)) == View.READ_ONLY);
  }

  private static boolean canBeSetElsewhere(@Nullable VarSymbol variable) {
    return variable != null
        && Variables.isField(variable)
        && !variable.isPrivate()
        && !Variables.isFinal(variable);
  }

  /**
   * Whether the object may be a view that works its elements out as it goes, and so cannot remove
   * as it goes.
   */
  public boolean mayBeComputed() {
    return visited.stream()
        .map(Call::at)
        .anyMatch(
            call ->
                View.isComputed(View.of(call))
                    || (View.of(call) != null && requireNonNull(call).isDeclaredIn(Classes.TABLE)));
  }

  /** Whether the file shows that the object may be of a class with code of the user's own. */
  public boolean mayBeCustom() {
    for (Place source : Iterables.concat(sources, List.of(start))) {
      Type type = ASTHelpers.getUpperBound(source.type(), unit.types());
      if (source.isFunction()
          || (source.tree() instanceof NewClassTree creation && creation.getClassBody() != null)
          || (type.hasTag(TypeTag.CLASS) && !Classes.isLibrary(type.tsym))) {
        return true;
      }
    }
    return false;
  }

  private void follow(Place expression) {
    Place path = expression.bare();
    if (!path.equals(expression)) {
      visited.add(expression);
    }
    includeNull |= path.isNull();
    if (!seen.add(path.tree()) || path.isNull()) {
      return;
    }
    visited.add(path);
    VarSymbol variable = ValueSteps.variableOf(path);
    if (variable != null && !seen.add(variable)) {
      return;
    }
    List<Step> steps = ValueSteps.from(path);
    for (Step step : steps) {
      switch (step.via()) {
        case ASSIGNMENT, ARGUMENT, RESULT, BRANCH, VIEW -> pending.add(step.from());
        case ELEMENT, PATTERN, CALLBACK -> takenFromContainer(path);
        case UNSEEN -> open = true;
        case UPDATE -> {}
      }
    }
    Call call = Call.invocationAt(path);
    if (!steps.isEmpty() || Callees.body(call) != null || unit.declaration(variable) != null) {
      return;
    }
    if (variable == null
        && (path.is(Tree.Kind.SWITCH_EXPRESSION)
            || (call != null && call.returns(TypeTag.TYPEVAR))
            || Role.CUSTOM_MULTIMAP.matches(call))) {
      takenFromContainer(path);
    } else {
      open |= variable != null;
      sources.add(path);
    }
  }

  private void takenFromContainer(Place value) {
    open = true;
    sources.add(value);
    takenFromContainers.add(value);
  }

  /** What containers hold is not tracked: any fitting object that the file hands on may be it. */
  private boolean mayBeHandedOn(Place value, Trait trait) {
    for (Place made :
        Iterables.concat(
            unit.index().ofKind(Tree.Kind.NEW_CLASS, Tree.Kind.MEMBER_REFERENCE),
            unit.index().callsNamed(trait.factoryNames()),
            Role.SET_FROM_MAP.callsIn(unit))) {
      Call call = Call.at(made);
      boolean staysInField = made.up().isDeclaration() && Variables.isField(made.up().declared());
      if (call != null
          && !staysInField
          && (value.isA(Classes.MULTIMAP) || unit.isErasedSubtype(call.resultType(), value.type()))
          && (shows(made, trait)
              || ValueSteps.from(made, Via.VIEW).stream()
                  .anyMatch(viewed -> shows(viewed, trait)))) {
        return true;
      }
    }
    return false;
  }

  private boolean shows(Place expression, Trait trait) {
    return trait.isShownBy(expression)
        || (trait == Trait.CONCURRENT && isNamedAsConcurrent(Call.at(expression)))
        || (trait == Trait.ACCESS_ORDERED && asksSuperclassForOrder(expression.type()));
  }

  /** Many projects have factories and classes of their own, named after those of the JDK. */
  private static boolean isNamedAsConcurrent(@Nullable Call call) {
    return call != null
        && (call.isStatic() || call.isConstructor())
        && Naming.CONCURRENT.matches(call.method().owner.name + "." + call.name())
        && Callees.of(call) == Callees.Kind.ELSEWHERE;
  }

  private boolean asksSuperclassForOrder(Type type) {
    return unit.isA(type, Classes.LINKED_HASH_MAP)
        && unit.index().callsNamed("super").stream()
            .anyMatch(
                call ->
                    type.tsym.equals(call.enclosingClass())
                        && Trait.ACCESS_ORDERED.isShownBy(call));
  }
}
