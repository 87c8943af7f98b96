package dev.iterlint.proof;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.ArgumentUse;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Callbacks;
import java.util.HashSet;
import java.util.Set;

/** Whether the object in a local variable, or a view of it, can get into other hands. */
final class Escapes {
  private static final int MOST_ALIASES = 100;

  private final SourceUnit unit;
  private final Place until;
  private final Body method;
  private final Set<VarSymbol> followed = new HashSet<>();

  private Escapes(Place until, Body method) {
    this.unit = method.unit();
    this.until = until;
    this.method = method;
  }

  /** Whether the object may have escaped by the time that a tree has run. */
  static boolean before(Place until, VarSymbol local) {
    Place declaration = until.unit().declaration(local);
    return declaration == null || new Escapes(until, declaration.body()).escapes(local);
  }

  private boolean escapes(VarSymbol local) {
    if (!followed.add(local)) {
      return false;
    }
    Place declaration = unit.declaration(local);
    if (declaration == null || followed.size() > MOST_ALIASES) {
      return true;
    }
    for (Place use : unit.uses(local)) {
      if (!comesLater(use) && (isCaptured(use, declaration.body()) || leaks(use))) {
        return true;
      }
    }
    return false;
  }

  private boolean comesLater(Place use) {
    return use.body().equals(method)
        && method.path().start() <= until.start()
        && until.precedes(use)
        && use.enclosingLoopOrLambda() == null;
  }

  private boolean isCaptured(Place use, Body owner) {
    for (Body body = use.body(); !body.equals(owner); body = body.path().body()) {
      if (!body.isLambda() || !Callbacks.runsAtOnce(body.path())) {
        return true;
      }
    }
    return false;
  }

  private boolean leaks(Place value) {
    Place user = value.user();
    Call on = Call.on(value);
    Call taking = Call.taking(value);
    if (on != null) {
      return Purity.of(on) == null
          || (on.isReference()
              ? !Callbacks.runsAtOnce(on.path()) || (givesAccess(on) && !isResultIgnored(on.path()))
              : givesAccess(on) && leaks(on.path()));
    }
    if (taking != null) {
      return leaksAsArgument(taking, taking.indexOf(value));
    }
    if (user.isDeclaration()) {
      VarSymbol alias = user.declared();
      return unit.onlyValue(alias) == null || escapes(alias);
    }
    return switch (user.kind()) {
      case ENHANCED_FOR_LOOP, ARRAY_ACCESS, MEMBER_SELECT, EXPRESSION_STATEMENT -> false;
      case EQUAL_TO, NOT_EQUAL_TO, PLUS -> false;
      case RETURN -> !user.body().equals(method);
      case LAMBDA_EXPRESSION -> !isResultIgnored(user);
      default -> !value.isOverwritten();
    };
  }

  private boolean isResultIgnored(Place function) {
    return Role.FOR_EACH.matches(Call.taking(function));
  }

  private boolean leaksAsArgument(Call call, int index) {
    Body callee = Callees.exactBody(call);
    if (callee != null) {
      return call.method().isVarArgs()
          || call.isConstructor()
          || callee.equals(method)
          || escapes(callee.parameters().get(index));
    }
    Purity purity = Purity.of(call);
    boolean isSubject = call.isStatic() && index == 0 && !becomesElement(call);
    if (purity != null && isSubject && givesAccess(call)) {
      return leaks(call.path());
    }
    return ArgumentUse.of(call) == null && !(isSubject && purity == Purity.CHANGES_SUBJECT);
  }

  /** As in {@code Stream.of(first, second)}, whose result hands the arguments themselves on. */
  private static boolean becomesElement(Call call) {
    return (call.packsArguments() && call.arity() == 1)
        || (call.method().baseSymbol().type.getParameterTypes().get(0).hasTag(TypeTag.TYPEVAR)
            && View.TABLE.lookup(call) != View.SAME);
  }

  /** Whether the result of a call is still connected to its subject. */
  private boolean givesAccess(Call call) {
    return View.TABLE.lookup(call) != null
        || Purity.returnsReceiver(call)
        || unit.isA(call.resultType(), Classes.BASE_STREAM, Classes.ITERATOR, Classes.SPLITERATOR);
  }
}
