package dev.iterlint.engine;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Lists;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Change;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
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
  final List<Place> sites = new ArrayList<>();

  /** Every tree around one of those. */
  final Set<Tree> surroundings = new HashSet<>();

  /** The bodies among the surroundings. */
  final Set<Body> bodies = new HashSet<>();

  /** The callers of {@code boundary} are left out: the object is in a local of that method. */
  Reach(List<Place> starts, @Nullable Symbol boundary) {
    Deque<Place> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      sites.add(pending.element());
      bodies.add(pending.element().body());
      for (Place each = pending.pop();
          each != null && surroundings.add(each.tree());
          each = each.up()) {
        if (each.tree() instanceof MethodTree method && !getSymbol(method).equals(boundary)) {
          pending.addAll(callersOf(getSymbol(method), each.unit()));
        } else if (each.isFunction()) {
          bodies.add(each.body());
          pending.addAll(callersOfFunction(each));
        }
      }
    }
  }

  private static List<Place> callersOf(MethodSymbol method, SourceUnit unit) {
    if (method.isConstructor()) {
      return Lists.transform(unit.index().callsOf(method), Call::path);
    }
    return callsThatMayRun(method.name, method.owner, unit);
  }

  private static List<Place> callersOfFunction(Place function) {
    SourceUnit unit = function.unit();
    Call taker = Call.taking(function);
    Change change = Change.of(taker);
    boolean mayBeKept =
        taker == null
            || Callees.of(taker) != Callees.Kind.LIBRARY
            || (change != null && change.adds());
    Type type = function.type();
    if (!mayBeKept || !unit.types().isFunctionalInterface(type)) {
      // A stage runs with the terminal operation, which may be called on a local.
      Place statement = StreamOperation.of(taker) == null ? null : function.statement();
      return statement != null && statement.isDeclaration()
          ? unit.uses(statement.declared())
          : List.of();
    }
    List<Place> callers =
        callsThatMayRun(unit.types().findDescriptorSymbol(type.tsym).name, type.tsym, unit);
    VarSymbol holder = function.holder();
    callers.addAll(holder == null ? List.of() : unit.uses(holder));
    return callers;
  }

  private static List<Place> callsThatMayRun(Name name, Symbol type, SourceUnit unit) {
    List<Place> calls = new ArrayList<>();
    for (Place place : unit.index().callsNamed(name.toString())) {
      Call call = Call.at(place);
      if (call != null && type.isSubClass(call.method().owner, unit.types())) {
        calls.add(place);
      }
    }
    return calls;
  }
}
