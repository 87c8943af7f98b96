package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import javax.lang.model.element.ElementKind;

/** Signs that the loop is wrong in another way, which a change that works would hide. */
final class OtherMistake {
  private OtherMistake() {}

  static boolean mayBeIn(Iteration iteration, Traversal traversal, List<Effect<Change>> changes) {
    return mayLackBreak(traversal) || mayMeanAnotherCollection(iteration, traversal, changes);
  }

  /**
   * A loop that keeps only its last match, or whose method speaks of one, may be meant to stop at
   * the first.
   */
  private static boolean mayLackBreak(Traversal traversal) {
    MethodSymbol method = traversal.path().body().method();
    return (method != null && Naming.ONE_ONLY.matches(method.name))
        || traversal.body().contains(each -> overwritesWithElement(each, traversal));
  }

  /**
   * An assignment, setter or {@code put} that stores something of the element in the same place
   * each time.
   */
  private static boolean overwritesWithElement(Place write, Traversal traversal) {
    Call call = Call.invocationAt(write);
    boolean isStore =
        call != null
            && call.receiver() != null
            && (Role.PUT.matches(call) || (Naming.SETTER.matches(call) && call.arity() == 1));
    Place value =
        write.is(Tree.Kind.ASSIGNMENT)
            ? write.storedValue()
            : isStore ? requireNonNull(call).lastArgument() : null;
    if (value == null) {
      return false;
    }
    List<Place> address =
        call == null
            ? List.of(write.target())
            : call.operands().subList(0, call.operands().size() - 1);
    VarSymbol target = write.written();
    return !Identity.mentions(value, address.get(0))
        && (target == null || !traversal.variables().contains(target))
        && address.stream()
            .flatMap(part -> part.variables().stream())
            .noneMatch(
                variable ->
                    Variables.isDeclaredIn(variable, traversal.path())
                        || (!variable.equals(target)
                            && Variables.variesIn(variable, traversal.path())))
        && Dependencies.of(value, traversal.body()).stream()
            .anyMatch(
                use -> traversal.variables().contains(use.variable()) || isIndex(use, traversal));
  }

  private static boolean isIndex(Place use, Traversal traversal) {
    IndexLoop counted = IndexLoop.at(traversal.path());
    return counted != null && counted.index().equals(use.variable());
  }

  private static boolean mayMeanAnotherCollection(
      Iteration iteration, Traversal traversal, List<Effect<Change>> changes) {
    Place collection = View.underlying(iteration.source());
    VarSymbol own = collection.variable();
    boolean onlyEmptiesParameter =
        own != null
            && !iteration.traversed().hasView(View.FILTERED, View.RANGE, View.SUB_LIST)
            && own.getKind() == ElementKind.PARAMETER
            && collection.unit().uses(own).stream().allMatch(use -> use.isWithin(traversal.path()))
            && changes.get(0).kind().removes()
            && changes.get(0).isDirect()
            && onlyDoes(traversal, changes.get(0).site());
    return onlyEmptiesParameter
        || collection.unit().index().ofKind(Tree.Kind.VARIABLE).stream()
            .anyMatch(
                declaration ->
                    !declaration.declared().equals(own)
                        && holdsSameElements(declaration.declared(), collection)
                        && isInSight(declaration, traversal.path())
                        && ((own != null
                                && own.name.equals(declaration.declared().name)
                                && !collection.isMemberSelect())
                            || isIdle(declaration, traversal.path())));
  }

  private static boolean onlyDoes(Traversal traversal, Place change) {
    Body lambda = Body.lambdaAt(traversal.body());
    return traversal.kind() != Traversal.Kind.STAGE
        && (change.equals(traversal.body())
            || change.equals((lambda == null ? traversal.body() : lambda.code()).onlyExpression()));
  }

  private static boolean holdsSameElements(VarSymbol other, Place collection) {
    SourceUnit unit = collection.unit();
    List<Type> own = collection.type().getTypeArguments();
    List<Type> others = other.type.getTypeArguments();
    return unit.isA(other.type, Classes.COLLECTION, Classes.MAP)
        && !own.isEmpty()
        && own.size() == others.size()
        && unit.haveSameErasure(own.get(0), others.get(0));
  }

  private static boolean isInSight(Place declaration, Place loop) {
    return Variables.isField(declaration.declared())
        ? loop.isWithin(declaration.up())
        : Scopes.isVisible(declaration.declared(), loop);
  }

  /**
   * A parameter that nothing uses, a local that is only needed after the loop, or a field that
   * stays empty.
   */
  private static boolean isIdle(Place declaration, Place loop) {
    SourceUnit unit = loop.unit();
    VarSymbol variable = declaration.declared();
    List<Place> uses = unit.uses(variable);
    if (variable.getKind() == ElementKind.PARAMETER) {
      return uses.isEmpty();
    }
    Call creation = Call.at(unit.variables().onlyAssigned(variable));
    if (creation == null || !Trait.WRITABLE.isShownBy(creation.path())) {
      return false;
    }
    boolean staysEmpty =
        creation.arguments().stream().allMatch(size -> size.type().isPrimitive())
            && uses.stream().noneMatch(OtherMistake::mayFill);
    return staysEmpty
        || (!Variables.isField(variable)
            && uses.stream().noneMatch(use -> use.isWithin(loop))
            && uses.stream().anyMatch(loop::precedes));
  }

  private static boolean mayFill(Place use) {
    Call call = Call.using(use);
    return call != null
        && (Change.of(call) != null || Purity.of(call) == null)
        && !Naming.LOGGING.matches(call);
  }
}
