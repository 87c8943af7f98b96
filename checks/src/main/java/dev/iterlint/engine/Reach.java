package dev.iterlint.engine;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.Lists;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Change;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** All code in a file that may run one of some sites, also through an interface. */
final class Reach {
  /** The sites, and the calls that lead to them. */
  final List<TreePath> sites = new ArrayList<>();

  /** Every tree around one of those. */
  final Set<Tree> surroundings = new HashSet<>();

  /** The bodies among the surroundings. */
  final Set<Body> bodies = new HashSet<>();

  /** The callers of {@code boundary} are left out: the object is in a local of that method. */
  Reach(List<TreePath> starts, @Nullable Symbol boundary) {
    Deque<TreePath> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      sites.add(pending.element());
      bodies.add(Body.around(pending.element()));
      for (TreePath each = pending.pop();
          each != null && surroundings.add(each.getLeaf());
          each = each.getParentPath()) {
        if (each.getLeaf() instanceof MethodTree method && !getSymbol(method).equals(boundary)) {
          pending.addAll(callersOf(getSymbol(method), SourceUnit.of(each)));
        } else if (TreePaths.isFunction(each)) {
          bodies.add(Body.around(each));
          pending.addAll(callersOfFunction(each));
        }
      }
    }
  }

  private static List<TreePath> callersOf(MethodSymbol method, SourceUnit unit) {
    if (method.isConstructor()) {
      return Lists.transform(unit.index().callsOf(method), Call::path);
    }
    return callsThatMayRun(method.name, method.owner, unit);
  }

  private static List<TreePath> callersOfFunction(TreePath function) {
    SourceUnit unit = SourceUnit.of(function);
    Call taker = Call.taking(function);
    Change change = Change.of(taker);
    boolean mayBeKept =
        taker == null
            || Callees.of(taker) != Callees.Kind.LIBRARY
            || (change != null && change.adds());
    Type type = typeOf(function);
    if (!mayBeKept || !unit.types().isFunctionalInterface(type)) {
      // A stage runs with the terminal operation, which may be called on a local.
      TreePath statement = StreamOperation.of(taker) == null ? null : TreePaths.statement(function);
      return statement != null && statement.getLeaf() instanceof VariableTree stream
          ? unit.variables().uses(getSymbol(stream))
          : List.of();
    }
    List<TreePath> callers =
        callsThatMayRun(unit.types().findDescriptorSymbol(type.tsym).name, type.tsym, unit);
    VarSymbol holder = Variables.holderOf(function);
    callers.addAll(holder == null ? List.of() : unit.variables().uses(holder));
    return callers;
  }

  private static List<TreePath> callsThatMayRun(Name name, Symbol type, SourceUnit unit) {
    List<TreePath> calls = new ArrayList<>(unit.index().callsNamed(name.toString()));
    calls.removeIf(
        path -> {
          Call call = Call.at(path);
          return call == null || !type.isSubClass(call.method().owner, unit.types());
        });
    return calls;
  }
}
