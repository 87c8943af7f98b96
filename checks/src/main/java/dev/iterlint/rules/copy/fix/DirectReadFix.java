package dev.iterlint.rules.copy.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.model.ArgumentUse;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts the source of a copy in the copy's place, where its type lets it stand there. */
public final class DirectReadFix {
  private static final String TITLE = "Read the source directly";

  private DirectReadFix() {}

  public static Optional<Fix> fix(Copy copy, SingleTraversal traversal) {
    Place use = copy.temporary().use();
    Place source = copy.source();
    if (use.user().isForEach()) {
      Call wrapper = Call.at(source);
      // Error Prone warns about a loop right over the result of split().
      boolean unwraps =
          wrapper != null
              && View.of(wrapper) == View.OF_ARRAY
              && !Role.SPLIT.matches(Call.at(wrapper.arguments().get(0).definition()));
      Place walked = wrapper != null && unwraps ? wrapper.arguments().get(0) : source;
      return ElementTypes.fitLoop(walked, use, use.user().loopVariable()) && hasOwnType(walked)
          ? substitute(copy, walked, FixBuilder::source)
          : Optional.empty();
    }
    if (!hasOwnType(source) || !haveSameElements(source, use, traversal)) {
      return Optional.empty();
    }
    boolean opensStream =
        traversal.kind() == SingleTraversal.Kind.STREAM && traversal.subject().equals(use);
    if (opensStream && source.isArray() != use.isArray()) {
      return copy.temporary().canInline(source)
          ? openStream(source, traversal, copy.temporary().startFix())
          : Optional.empty();
    }
    Call on = Call.on(use);
    boolean fits =
        on == null
            ? fitsAsArgument(source, use, requireNonNull(Call.taking(use)))
            : fitsAsReceiver(source, on);
    return fits
        ? substitute(copy, source, on == null ? FixBuilder::source : FixBuilder::operand)
        : Optional.empty();
  }

  /** A source that has a name of its own replaces the local; any other is what the local names. */
  private static Optional<Fix> substitute(
      Copy copy, Place source, BiFunction<FixBuilder, Place, String> writer) {
    Temporary temporary = copy.temporary();
    VarSymbol field =
        source.is(Tree.Kind.IDENTIFIER) && source.local() == null ? source.variable() : null;
    boolean canInline = temporary.canInline(source);
    if (temporary.statements().isEmpty()
        || (canInline
            && (hasOwnName(source)
                || temporary.statements().size() > 1
                || Naming.COPY.matches(temporary.declaration().declared().name)))) {
      FixBuilder fix = temporary.startFix();
      return fix.replace(temporary.use(), writer.apply(fix, source)).build(TITLE, Grade.SURE);
    }
    if (field != null
        && field.owner.equals(source.enclosingClass())
        && !field.owner.isAnonymous()) {
      return temporary
          .startFix()
          .replace(
              temporary.use(), (field.isStatic() ? field.owner.name : "this") + "." + field.name)
          .build(TITLE, Grade.SURE);
    }
    if (temporary.statements().size() > 1) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startKeepingLocal();
    Place declaration = temporary.declaration();
    if (!source.unit().types().isSubtype(source.type(), declaration.declared().type)) {
      fix.retype(declaration, () -> fix.type(source.type()));
    }
    return fix.replace(copy.creation(), fix.movedTo(copy.creation(), source))
        .build(TITLE, Grade.SURE);
  }

  /** A variable, or a chain of getters and views that take no arguments. */
  private static boolean hasOwnName(Place source) {
    return Call.allIn(source).stream().allMatch(call -> call.arity() == 0);
  }

  /** False for expressions whose type arguments come from the place where they stand. */
  static boolean hasOwnType(Place source) {
    Place bare = source.bare();
    if (bare.isFunction()
        || bare.isNull()
        || bare.is(Tree.Kind.CONDITIONAL_EXPRESSION, Tree.Kind.SWITCH_EXPRESSION)) {
      return false;
    }
    Call call = Call.at(source);
    if (call == null) {
      return true;
    }
    Collected collected = Collected.at(source);
    if (collected != null) {
      return ElementTypes.areSame(collected.stream(), source);
    }
    List<? extends Symbol> inferred =
        call.isConstructor()
            ? call.method().owner.getTypeParameters()
            : call.method().getTypeParameters();
    for (Symbol variable : inferred) {
      if (call.arguments().isEmpty()
          || call.parameterTypes().stream().noneMatch(parameter -> mentions(parameter, variable))) {
        return false;
      }
    }
    return inferred.isEmpty() || call.arguments().stream().allMatch(DirectReadFix::hasOwnType);
  }

  private static boolean mentions(Type type, Symbol variable) {
    if (type instanceof Type.ArrayType array) {
      return mentions(array.elemtype, variable);
    }
    if (type instanceof Type.WildcardType wildcard) {
      return wildcard.type != null && mentions(wildcard.type, variable);
    }
    return variable.equals(type.tsym)
        || type.getTypeArguments().stream().anyMatch(each -> mentions(each, variable));
  }

  static boolean haveSameElements(Place source, Place use, SingleTraversal traversal) {
    return switch (traversal.kind()) {
      // The entries of a map with wildcards fit no variable that the copy's entries fit.
      case LOOP, FOR_EACH ->
          traversal.subject().equals(use)
              ? ElementTypes.areAlike(source, use)
              : ElementTypes.areSame(source, use);
      // A generic result takes its type from the argument.
      case LIBRARY ->
          traversal.path().type().getTypeArguments().isEmpty()
              ? ElementTypes.areAlike(source, use)
              : ElementTypes.areSame(source, use);
      case HELPER -> ElementTypes.areSame(source, use) || needsNoInference(source, use);
      default -> ElementTypes.areSame(source, use);
    };
  }

  /** Whether a helper without type variables takes the source as it is, wildcards and all. */
  private static boolean needsNoInference(Place source, Place use) {
    Call call = Call.taking(use);
    if (call == null || !call.method().getTypeParameters().isEmpty() || source.type().isRaw()) {
      return false;
    }
    Type taken = requireNonNull(getType(call.select())).getParameterTypes().get(call.indexOf(use));
    return source.unit().types().isSubtype(source.type(), taken);
  }

  private static Optional<Fix> openStream(Place source, SingleTraversal traversal, FixBuilder fix) {
    if (!source.isArray() && !source.isA(Classes.COLLECTION)) {
      return Optional.empty();
    }
    String stream =
        source.isArray()
            ? fix.type(Classes.ARRAYS) + ".stream(" + fix.source(source) + ")"
            : fix.operand(source) + ".stream()";
    return fix.replace(traversal.path(), stream).build(TITLE, Grade.SURE);
  }

  private static boolean fitsAsReceiver(Place source, Call call) {
    if (Role.FOR_EACH.matches(call) || Role.GET_ITERATOR.matches(call)) {
      // A Hashtable has two orders, and a local may need one of Guava's own iterators.
      VarSymbol cursor = call.path().holder();
      return source.isA(Classes.ITERABLE, Classes.MAP)
          && !source.isA("java.util.Hashtable")
          && (cursor == null
              || Classes.is(cursor.type, Classes.ITERATOR)
              || source.unit().hasImplicitType(cursor));
    }
    if (Role.MAP_VIEW.matches(call) || StreamOperation.SOURCE.matches(call)) {
      return source.isA(Role.MAP_VIEW.matches(call) ? Classes.MAP : Classes.COLLECTION);
    }
    return call.unit().isErasedSubtype(source.type(), call.method().owner.type);
  }

  /** Whether the call takes the source too, and no other overload takes it instead. */
  private static boolean fitsAsArgument(Place source, Place use, Call call) {
    int index = call.indexOf(use);
    Predicate<MethodSymbol> takesSource = taking(source, index);
    if (Copying.of(call) == null
        && ArgumentUse.of(call)
            != null) { // The overloads of these differ only in what they take, not in what they do
      // with it.
      return takesSource.test(call.method())
          || (Role.JOIN.matches(call) && overloads(call).anyMatch(takesSource));
    }
    return takesSource.test(call.method())
        && overloads(call).filter(takesSource).allMatch(taking(use, index));
  }

  private static Stream<MethodSymbol> overloads(Call call) {
    Place receiver = call.receiver();
    Type searched = receiver == null ? call.method().owner.type : receiver.type();
    List<MethodSymbol> overloads = new ArrayList<>();
    for (Type owner : call.unit().types().closure(searched)) {
      for (Symbol member : owner.tsym.members().getSymbolsByName(call.method().name)) {
        if (member instanceof MethodSymbol method
            && method.params().size() == call.arity()
            && (!method.isConstructor() || method.owner.equals(call.method().owner))) {
          overloads.add(method);
        }
      }
    }
    return overloads.stream();
  }

  private static Predicate<MethodSymbol> taking(Place argument, int index) {
    return method ->
        argument.unit().isErasedSubtype(argument.type(), method.params().get(index).type);
  }
}
