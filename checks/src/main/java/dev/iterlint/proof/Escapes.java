package dev.iterlint.proof;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.ArgumentUse;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import java.util.HashSet;
import java.util.Set;

/** Whether the object in a local variable, or a view of it, can get into other hands. */
final class Escapes {
  private static final int MOST_ALIASES = 100;

  private final SourceUnit unit;
  private final Tree until;
  private final Body home;
  private final Set<VarSymbol> followed = new HashSet<>();

  private Escapes(Tree until, Body home) {
    this.unit = home.unit();
    this.until = until;
    this.home = home;
  }

  /** Whether the object may have escaped by the time that a tree has run. */
  static boolean before(Tree until, VarSymbol local, SourceUnit unit) {
    TreePath declaration = unit.index().declaration(local);
    return declaration == null || new Escapes(until, Body.around(declaration)).escapes(local);
  }

  private boolean escapes(VarSymbol local) {
    if (!followed.add(local)) {
      return false;
    }
    TreePath declaration = unit.index().declaration(local);
    if (declaration == null || followed.size() > MOST_ALIASES) {
      return true;
    }
    for (TreePath use : unit.variables().uses(local)) {
      if (!comesLater(use) && (isCaptured(use, Body.around(declaration)) || leaks(use))) {
        return true;
      }
    }
    return false;
  }

  private boolean comesLater(TreePath use) {
    return Body.around(use).equals(home)
        && unit.start(home.tree()) <= unit.start(until)
        && unit.start(use) >= unit.end(until)
        && TreePaths.enclosingLoopOrLambda(use) == null;
  }

  private boolean isCaptured(TreePath use, Body owner) {
    for (Body body = Body.around(use); !body.equals(owner); body = Body.around(body.path())) {
      if (!body.isLambda() || !Callbacks.runsAtOnce(body.path())) {
        return true;
      }
    }
    return false;
  }

  private boolean leaks(TreePath value) {
    TreePath user = TreePaths.parent(value);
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
    if (user.getLeaf() instanceof VariableTree declaration) {
      VarSymbol alias = getSymbol(declaration);
      return unit.variables().onlyValue(alias) == null || escapes(alias);
    }
    return switch (user.getLeaf().getKind()) {
      case ENHANCED_FOR_LOOP, ARRAY_ACCESS, MEMBER_SELECT, EXPRESSION_STATEMENT -> false;
      case EQUAL_TO, NOT_EQUAL_TO, PLUS -> false;
      case RETURN -> !Body.around(user).equals(home);
      case LAMBDA_EXPRESSION -> !isResultIgnored(user);
      default -> !Variables.isOverwritten(value);
    };
  }

  private boolean isResultIgnored(TreePath function) {
    return Role.FOR_EACH.matches(Call.taking(function));
  }

  private boolean leaksAsArgument(Call call, int index) {
    Body callee = Callees.exactBody(call);
    if (callee != null) {
      return call.method().isVarArgs()
          || call.isConstructor()
          || callee.equals(home)
          || escapes(callee.parameters().get(index));
    }
    Purity purity = Purity.of(call);
    boolean isSubject = call.isStatic() && index == 0;
    if (purity != null && isSubject && givesAccess(call)) {
      return leaks(call.path());
    }
    return ArgumentUse.of(call) == null && !(isSubject && purity == Purity.CHANGES_SUBJECT);
  }

  /** Whether the result of a call is still connected to its subject. */
  private boolean givesAccess(Call call) {
    return View.TABLE.lookup(call) != null
        || OwnershipAnalysis.returnsReceiver(call)
        || Supertypes.of(unit)
            .is(
                call.method().getReturnType(),
                Classes.BASE_STREAM,
                Classes.ITERATOR,
                Classes.SPLITERATOR);
  }
}
