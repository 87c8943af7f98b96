package dev.iterlint.rules.deref.write.quiet;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;

/**
 * The assignment is there for its effect: it updates the element in place, checks it, steps the
 * iterator, or lets go of a reference.
 *
 * <pre>{@code
 * for (Tally tally : tallies) {
 *   tally = tally.increment();
 * }
 * }</pre>
 */
public final class AssignedForAnotherEnd {
  private AssignedForAnotherEnd() {}

  public static boolean applies(Place write, ElementVariable variable) {
    Place value = write.storedValue();
    Call call = Call.at(value);
    if (call == null) {
      return value != null && value.isNull() && followsOtherWork(write);
    }
    boolean steps =
        variable.source().isA(Classes.ITERATOR, Classes.ENUMERATION)
            && Identity.same(variable.source(), call.receiver());
    return steps || View.of(call) == View.SAME || mayGiveElementBack(call, variable.symbol());
  }

  /** Whether a chain of calls may update the element in place, and then return that very object. */
  private static boolean mayGiveElementBack(Call call, VarSymbol element) {
    Call earlier = Call.at(call.receiver());
    if (call.isOn(element) || (earlier != null && mayGiveElementBack(earlier, element))) {
      return mayChangeReceiver(call);
    }
    return call.arguments().stream()
        .anyMatch(
            argument -> element.equals(argument.variable()) && mayReturnArgument(call, argument));
  }

  private static boolean mayReturnArgument(Call call, Place argument) {
    if (call.isConstructor() || call.packsArguments() || !isMutable(argument.type(), call.unit())) {
      return false;
    }
    Body callee = Callees.body(call);
    if (callee == null) {
      return Callees.isUnseen(call.path());
    }
    VarSymbol parameter = callee.parameters().get(call.indexOf(argument));
    return callee.results().stream()
        .map(Place::definition)
        .anyMatch(
            result -> {
              Call last = Call.at(result);
              return last == null
                  ? parameter.equals(result.variable())
                  : last.operands().stream()
                          .anyMatch(operand -> parameter.equals(operand.variable()))
                      && !last.isConstructor()
                      && (Purity.returnsReceiver(last) || !Classes.isLibrary(last.method()));
            });
  }

  private static boolean isMutable(Type type, SourceUnit unit) {
    Symbol owner = type.tsym;
    return !Purity.isDeeplyValue(type)
        && (!type.hasTag(TypeTag.CLASS)
            || owner.isInterface()
            || unit.types().closure(type).stream()
                .flatMap(each -> each.tsym.getEnclosedElements().stream())
                .anyMatch(
                    member ->
                        Variables.isField(member)
                            && !member.isStatic()
                            && (!Variables.isFinal(member)
                                || unit.isA(member.type, Classes.COLLECTION, Classes.MAP)))
            || Purity.isAccumulator(type));
  }

  /** Clearing a variable after its last use is a habit meant to help the garbage collector. */
  private static boolean followsOtherWork(Place write) {
    Place scope = write.up().up();
    return scope.isBlock() && (scope.statements().size() > 1 || scope.up().is(Tree.Kind.TRY));
  }

  private static boolean mayChangeReceiver(Call call) {
    Body callee = Callees.body(call);
    if (callee != null && !Classes.isLibrary(call.method())) {
      return callee.results().stream().anyMatch(result -> result.isThis())
          && !Footprint.seemsRepeatable(callee.path());
    }
    return Callees.isUnseen(call.path())
        ? isMutable(call.method().owner.type, call.unit())
        : Purity.returnsReceiver(call);
  }
}
