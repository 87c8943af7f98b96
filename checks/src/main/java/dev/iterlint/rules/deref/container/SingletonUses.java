package dev.iterlint.rules.deref.container;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.model.TextSink;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Mismatches;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a list or stream of one container to its uses. Any use that relies on the container, or
 * that cannot be followed, shows the singleton to be deliberate.
 */
final class SingletonUses {
  private final Type element;
  private final SourceUnit unit;
  private final Set<Tree> evidence = new HashSet<>();
  private boolean deliberate;
  private boolean reorder;

  SingletonUses(Place singleton, Type element) {
    this.element = element;
    this.unit = singleton.unit();
    follow(singleton);
  }

  boolean expectElements() {
    return !deliberate && !evidence.isEmpty();
  }

  boolean include(Tree use) {
    return evidence.contains(use);
  }

  /** Whether the list is meant to write through to the container, which a copy would not. */
  boolean reorder() {
    return reorder;
  }

  private void follow(Place value) {
    Place user = value.user();
    Call on = Call.on(value);
    Call taker = Call.taking(value);
    if (TextUses.isText(value)) {
      // A list of a list prints its elements, and may be meant to; a list of an array does not.
      expectIf(element.isPrimitive(), user.tree());
    } else if (on != null) {
      followReceiver(on);
    } else if (taker != null) {
      followArgument(taker, value);
    } else if (user.isForEach() && isOpen(user.loopVariable())) {
      followElement(user.loopVariable());
    } else if (user.isDeclaration()
        && isOpen(user.declared())
        && unit.onlyValue(user.declared()) != null) {
      unit.uses(user.declared()).forEach(this::follow);
    } else {
      deliberate = true;
    }
  }

  /** Whether a declaration leaves the element type unsaid. */
  private boolean isOpen(VarSymbol variable) {
    Type type = variable.type;
    return unit.hasImplicitType(variable)
        || type.isRaw()
        || Classes.is(type, Classes.OBJECT)
        || (type.getTypeArguments().size() == 1
            && type.getTypeArguments().get(0) instanceof Type.WildcardType wildcard
            && wildcard.kind == BoundKind.UNBOUND);
  }

  private void followReceiver(Call call) {
    Place argument = call.argument(0);
    Call collector = Role.COLLECT.matches(call) ? Call.at(argument) : null;
    if (Lookup.of(call) == Lookup.ELEMENT) {
      expectIfElement(Operand.of(call, 0), call);
    } else if (call.isReference()) {
      deliberate = true;
    } else if (Access.SIZE.matches(call) || Role.COUNT.matches(call)) {
      evidence.add(call.tree());
    } else if (Role.BULK_TEST.matches(call) && argument != null) {
      expectIf(TypeFit.of(unit).contains(argument.type(), element), call.tree());
    } else if (call.arity() == 1 && argument != null && Traversal.at(call.path()) != null) {
      followFunction(argument.bare());
      if (Role.FILTER.matches(call) || Role.PEEK.matches(call)) {
        follow(call.path());
      } else if (Role.MAP_EACH.matches(call)
          && !unit.isA(
              unit.typeArgument(call.path().type(), Classes.STREAM, 0),
              Classes.STRING,
              Classes.BOOLEAN)) {
        deliberate = true;
      }
    } else if (Role.PASS_ON.matches(call) || Copying.OF_STREAM.lookup(collector) != null) {
      follow(call.path());
    } else {
      deliberate = true;
    }
  }

  private void followArgument(Call call, Place value) {
    boolean isLibrary = Classes.isLibrary(call.method());
    if (isLibrary
        && call.isStatic()
        && Lookup.of(call) == Lookup.ELEMENT
        && call.indexOf(value) == 0) {
      expectIfElement(Operand.of(call, 1), call);
    } else if (Role.BULK_TEST.matches(call)) {
      Place other = call.isStatic() ? call.argument(1 - call.indexOf(value)) : call.receiver();
      expectIf(other != null && TypeFit.of(unit).contains(other.type(), element), call.tree());
    } else if (Role.REORDER.matches(call)) {
      reorder = true;
      evidence.add(call.tree());
    } else if (isLibrary
        && call.tree() instanceof NewClassTree copy
        && isDiamond(copy)
        && call.path().isA(Classes.COLLECTION)) {
      follow(call.path());
    } else {
      deliberate = true;
    }
  }

  private static boolean isDiamond(NewClassTree creation) {
    return !(creation.getIdentifier() instanceof ParameterizedTypeTree generic)
        || generic.getTypeArguments().isEmpty();
  }

  private void followFunction(Place function) {
    Call reference = Call.at(function);
    List<VarSymbol> parameters = function.isLambda() ? new Body(function).parameters() : List.of();
    if (parameters.size() == 1 && isOpen(parameters.get(0))) {
      followElement(parameters.get(0));
    } else if (reference == null || !reference.isReference()) {
      deliberate = true;
    } else if (!Role.NON_NULL.matches(reference)) {
      boolean isText = TextSink.of(reference) != null && takesAnything(reference);
      expectIf(isText || comparesWithElement(reference), reference.tree());
    }
  }

  /** A char[] has overloads of its own, which do print the elements. */
  private boolean takesAnything(Call reference) {
    return reference.parameterTypes().stream().noneMatch(type -> type instanceof Type.ArrayType)
        && (!reference.isUnbound()
            || Classes.is(reference.path().qualifier().type(), Classes.OBJECT));
  }

  private void followElement(VarSymbol variable) {
    for (Place use : unit.uses(variable)) {
      Call call = Call.using(use);
      boolean castsToElement = use.user().is(Tree.Kind.TYPE_CAST) && isElement(use.user().type());
      if (call != null && comparesWithElement(call)) {
        evidence.add(call.tree());
      } else if (!use.user().isBinary() || use.user().is(Tree.Kind.PLUS)) {
        expectIf(castsToElement || TextUses.isText(use), use.tree());
      }
    }
  }

  /** Whether a call compares the container with something that one of its elements could equal. */
  private boolean comparesWithElement(Call call) {
    Comparison comparison = Mismatches.in(call.path(), Mismatches.Level.CONTAINER);
    if (comparison != null) {
      return comparison.bothWays().stream().anyMatch(way -> isElement(way.wanted()));
    }
    // Through a variable of type Object the comparison itself looks sound.
    Lookup kind = Lookup.of(call);
    int position = call.isStatic() ? 1 : 0;
    Operand subject = Operand.of(call, position - 1);
    Operand given = Operand.of(call, position);
    Type wanted = kind == null || subject == null ? null : kind.comparedType(subject.type(), unit);
    return wanted != null
        && given != null
        && (isElement(wanted) || (kind == Lookup.EQUALS && isElement(given.type())));
  }

  private void expectIfElement(@Nullable Operand sought, Call lookup) {
    expectIf(sought != null && isElement(sought.type()), lookup.tree());
  }

  private void expectIf(boolean expectsElements, Tree use) {
    deliberate |= !expectsElements;
    evidence.add(use);
  }

  private boolean isElement(Type type) {
    return TypeFit.of(unit).fitsExactly(type, element);
  }
}
