package dev.iterlint.identity;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.AccessPath.Kind;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where an access path stops leading to the object that it led to before. */
public final class Rebinding {
  private final SourceUnit unit;
  private final Map<VarSymbol, Set<MethodSymbol>> writersByField = new HashMap<>();
  private final Map<VarSymbol, Set<MethodSymbol>> changersByField = new HashMap<>();

  private Rebinding(SourceUnit unit) {
    this.unit = unit;
  }

  public static Rebinding of(SourceUnit unit) {
    return unit.analysis(Rebinding.class, Rebinding::new);
  }

  /** The nodes after which the access path may lead to another object. */
  public Predicate<Node> ends(AccessPath object) {
    Set<VarSymbol> variables = object.variables();
    return node -> node.kind() == Node.Kind.EVALUATED && rebinds(node.path(), object, variables);
  }

  /** Whether only constructors assign the variables on the access path. */
  public boolean isPermanent(AccessPath object) {
    return !object.dependsOnLookup()
        && Iterables.all(
            object.variables(),
            variable ->
                (Variables.isField(variable) ? writers(variable) : unit.writes(variable))
                    .isEmpty());
  }

  /** Whether the access path can be rebound between {@code from} and one of the later places. */
  public static boolean happensBetween(Place from, List<Place> later, AccessPath object) {
    Rebinding rebinding = of(from.unit());
    if (rebinding.isPermanent(object) && !rebinding.isWrittenIn(from.body(), object)) {
      return false;
    }
    Flow flow = Flow.around(from);
    Predicate<Node> restarts = node -> node.is(Node.Kind.EVALUATED, from.tree());
    Predicate<Node> ends = rebinding.ends(object);
    List<Node> uses = flow.nodesFor(later);
    List<Node> rebindings = new ArrayList<>();
    flow.after(from.tree())
        .overAllPaths()
        .stoppingAt(restarts)
        .stoppingAt(
            node ->
                !node.path().isWithin(from)
                    && ends.test(node)
                    && !uses.contains(node)
                    && rebindings.add(node))
        .all(uses);
    return flow.after(rebindings).overAllPaths().stoppingAt(restarts).reaches(uses);
  }

  /** Whether the access path can be rebound between the start of the body and a place in it. */
  public static boolean happensBefore(Place place, AccessPath object) {
    List<Place> rebindings = of(place.unit()).rebindingsIn(place.body(), object);
    rebindings.remove(place);
    return !rebindings.isEmpty()
        && Flow.around(place).afterAny(rebindings).overAllPaths().reachesAny(List.of(place));
  }

  /** Whether the body can rebind the access path anywhere. */
  public static boolean happensIn(Body body, AccessPath object) {
    return !of(body.unit()).rebindingsIn(body, object).isEmpty();
  }

  private List<Place> rebindingsIn(Body body, AccessPath object) {
    if (isPermanent(object) && !isWrittenIn(body, object)) {
      return new ArrayList<>();
    }
    Set<VarSymbol> variables = object.variables();
    return body.find(
        each ->
            (each.isInvocation() || each.isWrite())
                && !isSite(each.tree(), object)
                && rebinds(each, object, variables));
  }

  private boolean isWrittenIn(Body body, AccessPath object) {
    for (VarSymbol variable : object.variables()) {
      for (Place write : unit.writes(variable)) {
        if (write.isWithin(body.tree()) && !isLazyInitialization(write, variable)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean rebinds(Place path, AccessPath object, Set<VarSymbol> variables) {
    Tree tree = path.tree();
    if (isSite(tree, object)) {
      return true;
    }
    VarSymbol written = Variables.writtenBy(tree);
    if (written != null) {
      return variables.contains(written) && !isLazyInitialization(path, written);
    }
    if (path.isWrite() && path.target().isArrayAccess()) {
      return object.dependsOnLookup();
    }
    Call call = Call.invocationAt(path);
    if (call == null) {
      return false;
    }
    for (VarSymbol variable : variables) {
      if (Variables.isField(variable) && runsAny(call, writers(variable))) {
        return true;
      }
    }
    return object.dependsOnLookup() && disturbsLookup(call, object);
  }

  private static boolean isSite(Tree tree, AccessPath object) {
    return Iterables.any(
        object.links(),
        link -> link.site() == tree || (link.key() != null && isSite(tree, link.key())));
  }

  /** Whether the call, or a callback that it is given, can run one of the methods. */
  private boolean runsAny(Call call, Set<MethodSymbol> methods) {
    return !methods.isEmpty()
        && (methods.contains(call.method())
            || call.arguments().stream()
                .filter(Place::isFunction)
                .flatMap(callback -> Call.allIn(callback).stream())
                .anyMatch(inner -> methods.contains(inner.method())));
  }

  /** Whether the call may replace what a getter or lookup on the access path gives. */
  private boolean disturbsLookup(Call call, AccessPath object) {
    if (onlyReads(call)) {
      return false;
    }
    List<AccessPath> touched =
        new ArrayList<>(
            Classes.isLibrary(call.method()) && !call.isStatic()
                ? List.of()
                : Identity.arguments(call));
    AccessPath receiver = Identity.receiver(call);
    if (receiver != null) {
      touched.add(receiver.backing());
    }
    for (int i = 1; i < object.links().size(); i++) {
      Kind kind = object.links().get(i).kind();
      AccessPath holder = object.prefix(i);
      VarSymbol field = holder.variable();
      if ((kind == Kind.GETTER || kind == Kind.ELEMENT)
          && (touched.contains(holder)
              || (field != null && Variables.isField(field) && runsAny(call, changers(field))))) {
        return true;
      }
    }
    return false;
  }

  /** {@code computeIfAbsent} replaces nothing; a function that the call is given may. */
  private static boolean onlyReads(@Nullable Call call) {
    return Access.ELEMENT.matches(call)
        || (call != null
            && Callees.onlyReads(call)
            && (View.of(call) != null || call.arguments().stream().noneMatch(Place::isFunction)));
  }

  /** The methods that can assign the field, themselves or through the file's other methods. */
  private Set<MethodSymbol> writers(VarSymbol field) {
    return writersByField.computeIfAbsent(
        field,
        unused -> withCallers(unit.writes(field), write -> !isLazyInitialization(write, field)));
  }

  /** The methods that can do more than read the object in the field. */
  private Set<MethodSymbol> changers(VarSymbol field) {
    return changersByField.computeIfAbsent(
        field, unused -> withCallers(unit.uses(field), use -> !onlyReads(Call.on(use))));
  }

  private Set<MethodSymbol> withCallers(List<Place> places, Predicate<Place> counts) {
    Set<MethodSymbol> methods = new HashSet<>();
    Deque<Place> pending = new ArrayDeque<>(places.stream().filter(counts).toList());
    while (!pending.isEmpty()) {
      MethodTree enclosing = ASTHelpers.findEnclosingNode(pending.pop(), MethodTree.class);
      MethodSymbol method = enclosing == null ? null : getSymbol(enclosing);
      if (method != null && !method.isConstructor() && methods.add(method)) {
        unit.index().callsOf(method).forEach(call -> pending.add(call.path()));
      }
    }
    return methods;
  }

  /** {@code if (items == null) items = ...} cannot replace an object that is in use. */
  private static boolean isLazyInitialization(Place write, VarSymbol variable) {
    if (!Variables.isField(variable)) {
      return false;
    }
    List<Guard> guards = Guard.between(write, write.up().up().up());
    return !guards.isEmpty() && variable.equals(Variables.named(guards.get(0).nullOperand()));
  }
}
