package dev.iterlint.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.Trait;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Adds what trees do to a {@link Footprint}. Whatever it does not know counts as unseen code. */
final class FootprintScanner {

  private final Footprint footprint = new Footprint();
  private final SourceUnit unit;
  private final @Nullable Tree except;
  private final boolean presumes;
  private final ImplicitCalls implicitCalls;
  private final Set<Tree> followed = new HashSet<>();

  /** With {@code presumes}, code that by all signs only reads is taken at its word. */
  FootprintScanner(SourceUnit unit, @Nullable Tree except, boolean presumes) {
    this.presumes = presumes;
    this.unit = unit;
    this.except = except;
    this.implicitCalls = new ImplicitCalls(footprint, unit, presumes);
  }

  Footprint scanAll(List<Place> code) {
    code.forEach(this::scan);
    return footprint;
  }

  /** Notes code that a proof cannot rule out, though nothing hints at it. */
  void doubtIf(boolean possible) {
    footprint.runsUnseenCode |= possible && !presumes;
  }

  private void scan(Place code) {
    code.walk(this::visit);
  }

  private boolean visit(Place path) {
    Tree tree = path.tree();
    if (tree == except || tree instanceof ClassTree || path.is(Tree.Kind.MODIFIERS)) {
      return false;
    }
    if (path.isWrite()) {
      assign(path.target().bare());
    }
    switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> mention(path.variable());
      case METHOD_INVOCATION, NEW_CLASS, MEMBER_REFERENCE -> call(Call.at(path));
      case ENHANCED_FOR_LOOP -> operand(path.iterated(), true);
      case ARRAY_ACCESS -> {
        footprint.validates = true;
        operand(path.qualifier(), false);
      }
      case PLUS -> path.children().forEach(this::printed);
      case PLUS_ASSIGNMENT -> printed(path.child(((CompoundAssignmentTree) tree).getExpression()));
      case DIVIDE, REMAINDER, DIVIDE_ASSIGNMENT, REMAINDER_ASSIGNMENT ->
          footprint.validates |=
              path.children().get(1).constant() == null
                  && unit.types().unboxedTypeOrType(path.type()).isIntegral();
      case NEW_ARRAY -> {
        footprint.makesMutableObjects = true;
        footprint.validates |= !((NewArrayTree) tree).getDimensions().isEmpty();
      }
      case TYPE_CAST -> footprint.validates |= !path.type().isPrimitive();
      case THROW, ASSERT -> footprint.validates = true;
      case TRY -> footprint.runsUnseenCode |= !((TryTree) tree).getResources().isEmpty();
      case SYNCHRONIZED -> doubtIf(true);
      default -> {}
    }
    return true;
  }

  private void mention(@Nullable VarSymbol variable) {
    boolean isFixed =
        variable == null || (Variables.isField(variable) && Variables.isFinal(variable));
    if (!isFixed) {
      footprint.mentioned.add(variable);
    }
  }

  private void printed(Place value) {
    operand(value, false);
    implicitCalls.inside(value.type());
  }

  private void assign(Place target) {
    VarSymbol variable = target.variable();
    if (target.isArrayAccess()) {
      footprint.changed.add(Ownership.of(target.qualifier()));
    } else if (variable != null && !initializesOwnField(target, variable)) {
      footprint.assigned.add(variable);
    }
    // Once it is repaired, a write to the variable of an element goes to where the element is.
    for (Place source :
        presumes || target.local() == null ? List.<Place>of() : sourcesOfElement(target)) {
      footprint.changed.add(Ownership.of(source));
    }
  }

  private static List<Place> sourcesOfElement(Place variable) {
    Traversal traversal = Traversal.thatBinds(variable);
    return traversal == null || traversal.kind() == Traversal.Kind.STAGE
        ? List.of()
        : List.of(requireNonNullElse(traversal.collection(), traversal.source()));
  }

  private static boolean initializesOwnField(Place target, VarSymbol variable) {
    MethodSymbol method = target.body().method();
    return method != null && method.isConstructor() && Variables.isFinal(variable);
  }

  private void call(@Nullable Call call) {
    if (call == null) {
      footprint.runsUnseenCode = true;
      footprint.runsForeignCode = true;
      return;
    }
    footprint.runsUnseenCode |= presumes && (usesUpOperand(call) || makesObjectWithIdentity(call));
    Body callee = presumes ? Callees.body(call) : Callees.exactBody(call);
    Purity purity = Purity.of(call);
    footprint.makesMutableObjects |=
        !Purity.isDeeplyValue(call.resultType())
            && (call.isConstructor()
                || (purity != null
                    && (Role.COLLECT.matches(call)
                        || Role.NEW_OBJECT.matches(call)
                        || Role.SPLIT.matches(call)
                        || Role.TO_ARRAY.matches(call)
                        || Role.CLONE.matches(call)
                        || call.resultType().hasTag(TypeTag.ARRAY))));
    if (callee != null) {
      boolean isOverridden = presumes && !Callees.overrides(call).isEmpty();
      footprint.trustsNames |= isOverridden;
      footprint.runsForeignCode |= isOverridden;
      CalleeFootprints.inherit(footprint, callee, call, presumes);
    } else if (purity != null) {
      new LibraryCalls(this, footprint, implicitCalls, presumes).add(call, purity);
    } else if (isGenerated(call)) {
      footprint.validates |= Classes.isEnumValueOf(call);
      if (Purity.IMPLICIT_METHODS.contains(call.name())) {
        implicitCalls.on(call.method().owner.type);
      }
    } else {
      footprint.runsUnseenCode |= !(presumes && (Callees.onlyReads(call) || call.isConstructor()));
      footprint.trustsNames |= !Purity.isPresumed(call);
      call.operands().stream()
          .filter(operand -> presumes && operand.isA(Classes.COLLECTION, Classes.MAP))
          .forEach(operand -> object(Ownership.of(operand), operand.type()));
      if (presumes
          && !Callees.onlyReads(call)
          && !Naming.LOGGING.matches(call)
          && Consumption.of(call) == null) {
        handOut(call);
      }
    }
  }

  /**
   * A library calls back through its interfaces alone, and a constructor through what it is given.
   */
  private void handOut(Call call) {
    List<Place> objects =
        call.arguments().stream().filter(argument -> !Purity.isValue(argument.type())).toList();
    objects.stream()
        .filter(argument -> argument.isArray() || Change.of(call) != null)
        .forEach(argument -> footprint.handedOut.add(Ownership.of(argument)));
    Place receiver = call.receiver();
    if (receiver != null
        && receiver.isA(Classes.MAP, Classes.COLLECTION)
        && call.path().isDiscarded()) {
      footprint.handedOut.add(Ownership.of(receiver));
    } else if (receiver != null && receiver.definition().isFunction()) {
      follow(receiver);
    }
    footprint.callsUnknownCode |=
        !Role.CLOSE.matches(call) && !call.isDeclaredIn(Classes.GUAVA + "Iterables");
    boolean isCallback =
        call.isAbstract() && unit.types().isFunctionalInterface(call.method().owner.type);
    footprint.runsForeignCode |=
        Classes.isLibrary(call.method())
            ? isCallback
                && (call.receiver() == null
                    || !requireNonNull(call.receiver()).definition().isFunction())
            : !call.isConstructor() || !objects.isEmpty();
  }

  /** Whether the call may read an iterator or stream that was made elsewhere. */
  private static boolean usesUpOperand(Call call) {
    Access access = Access.of(call);
    if (access != null) {
      return access == Access.NEXT || access == Access.PREVIOUS;
    }
    return call.operands().stream()
        .anyMatch(
            operand ->
                (SingleUse.of(operand) != null || Trait.ONE_SHOT.isShownBy(operand))
                    && !Identity.isMadeBy(operand));
  }

  /** Running such a constructor again gives another object, which equals no earlier one. */
  private static boolean makesObjectWithIdentity(Call call) {
    return call.isConstructor()
        && call.method().owner.getKind() != ElementKind.RECORD
        && Purity.of(call) == null;
  }

  /** The members that javac writes for enums and records. */
  private static boolean isGenerated(Call call) {
    return Classes.isEnumValues(call)
        || Classes.isEnumValueOf(call)
        || Callees.recordComponent(call) != null
        || (call.method().owner.getKind() == ElementKind.RECORD
            && Purity.IMPLICIT_METHODS.contains(call.name())
            && Callees.body(call) == null);
  }

  /** A value that library code gets to work with. */
  void operand(Place value, boolean isCalled) {
    Type type = value.type();
    if (type.tsym == null || value.bare().tree() == except) {
      return;
    }
    if (isCode(type)) {
      follow(value);
    } else if (!Purity.isValue(type)) {
      object(Ownership.of(value), type);
      doubtIf(isCalled && isCustom(value, false));
    }
  }

  /** Whether a collection is, or may be, of a class that the libraries do not define. */
  boolean isCustom(Place value, boolean byOrigin) {
    if (!value.isA(Classes.ITERABLE, Classes.MAP, Classes.ITERATOR)) {
      return false;
    }
    Type type = ASTHelpers.getUpperBound(value.type(), unit.types());
    return !Classes.isLibrary(type.tsym)
        || (byOrigin && !Ownership.of(value).isFresh() && Origins.of(value).mayBeCustom());
  }

  void object(Ownership owned, Type type) {
    if (Purity.isValue(type)) {
      return;
    }
    boolean hasContent = hasContent(type, unit);
    boolean isTemporary = owned.isFresh() && owned.variable() == null;
    doubtIf(owned.kind() == Ownership.Kind.COMPUTED);
    if (hasContent && !isTemporary && owned.kind() != Ownership.Kind.IMMUTABLE) {
      footprint.read.add(owned);
    }
    if (!hasContent) {
      implicitCalls.on(type);
    }
  }

  static boolean hasContent(Type type, SourceUnit unit) {
    return type.hasTag(TypeTag.ARRAY)
        || Purity.isAccumulator(type)
        || unit.isA(type, Classes.ITERABLE, Classes.MAP, Classes.ITERATOR, Classes.ENTRY)
        || Classes.isOptional(type.tsym);
  }

  boolean isCode(Type type) {
    return Classes.isFunction(type) || Trait.CARRIES_CODE.isOf(type, unit);
  }

  private void follow(Place code) {
    Place bare = code.bare();
    if (bare.isLambda() || bare.isMethodReference()) {
      return;
    }
    VarSymbol variable = bare.variable();
    Place value =
        variable != null && Variables.isFinal(variable)
            ? unit.initializer(variable)
            : unit.onlyValue(variable);
    if (value == null) {
      Call call = Call.at(bare);
      boolean isUnknown =
          call == null
              ? variable == null || !variable.isStatic() || !Classes.isLibrary(variable)
              : Purity.of(call) == null || call.returns(TypeTag.TYPEVAR);
      // A comparator or collector is meant to be free of effects; a plain function is not.
      boolean mayHaveEffects =
          isUnknown && (!presumes || (call == null && Classes.isFunction(code.type())));
      footprint.runsUnseenCode |= mayHaveEffects;
      footprint.runsForeignCode |= mayHaveEffects;
    } else if (followed.add(value.tree())) {
      // A factory ran once, so what its function keeps in the factory's locals lasts from call to
      // call.
      Body factory = Callees.body(Call.invocationAt(value));
      footprint.runsUnseenCode |= factory != null && factory.code().statements().size() > 1;
      scan(value);
      follow(value);
    }
  }
}
