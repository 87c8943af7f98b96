package dev.iterlint.identity;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.AccessPath.Kind;
import dev.iterlint.identity.AccessPath.Link;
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

/** Where a route stops leading to the object that it led to before. */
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

  /** The nodes behind which the route may lead to another object. */
  public Predicate<Node> ends(AccessPath ref) {
    Set<VarSymbol> variables = ref.variables();
    return node -> node.kind() == Node.Kind.EVALUATED && rebinds(node.path(), ref, variables);
  }

  /** Whether nothing in the file reassigns any variable on the route, outside constructors. */
  public boolean isPermanent(AccessPath ref) {
    if (ref.dependsOnLookup()) {
      return false;
    }
    for (VarSymbol variable : ref.variables()) {
      if (!(Variables.isField(variable)
          ? writers(variable).isEmpty()
          : unit.writes(variable).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the route can be rebound after {@code from} and before one of the later places. */
  public static boolean happensBetween(Place from, List<Place> later, AccessPath ref) {
    Rebinding rebinding = of(from.unit());
    if (rebinding.isPermanent(ref) && !rebinding.isWrittenIn(from.body(), ref)) {
      return false;
    }
    Flow flow = Flow.around(from);
    Predicate<Node> restarts = node -> node.is(Node.Kind.EVALUATED, from.tree());
    Predicate<Node> ends = rebinding.ends(ref);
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

  /** Whether the route can be rebound between the start of the body and a place in it. */
  public static boolean happensBefore(Place place, AccessPath ref) {
    Body body = place.body();
    List<Place> rebindings = of(body.unit()).rebindingsIn(body, ref);
    rebindings.removeIf(path -> path.tree() == place.tree());
    if (rebindings.isEmpty()) {
      return false;
    }
    Flow flow = Flow.of(body);
    return flow.after(flow.nodesFor(rebindings))
        .overAllPaths()
        .reaches(flow.nodesFor(List.of(place)));
  }

  /** Whether the body can rebind the route anywhere. */
  public static boolean happensIn(Body body, AccessPath ref) {
    return !of(body.unit()).rebindingsIn(body, ref).isEmpty();
  }

  private List<Place> rebindingsIn(Body body, AccessPath ref) {
    List<Place> found = new ArrayList<>();
    if (!isPermanent(ref) || isWrittenIn(body, ref)) {
      Set<VarSymbol> variables = ref.variables();
      for (Place path :
          body.find(
              tree -> tree instanceof MethodInvocationTree || Variables.targetOf(tree) != null)) {
        if (!isSite(path.tree(), ref) && rebinds(path, ref, variables)) {
          found.add(path);
        }
      }
    }
    return found;
  }

  private boolean isWrittenIn(Body body, AccessPath ref) {
    for (VarSymbol variable : ref.variables()) {
      for (Place write : unit.writes(variable)) {
        if (write.isWithin(body.tree()) && !isLazyInitialization(write, variable)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean rebinds(Place path, AccessPath ref, Set<VarSymbol> variables) {
    Tree tree = path.tree();
    if (isSite(tree, ref)) {
      return true;
    }
    VarSymbol written = Variables.writtenBy(tree);
    if (written != null) {
      return variables.contains(written) && !isLazyInitialization(path, written);
    }
    if (Variables.targetOf(tree) instanceof ArrayAccessTree) {
      return ref.dependsOnLookup();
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
    return ref.dependsOnLookup() && disturbsLookup(call, ref);
  }

  private static boolean isSite(Tree tree, AccessPath ref) {
    for (Link link : ref.links()) {
      if (link.site() == tree || (link.key() != null && isSite(tree, link.key()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the call, or a callback that it is given, can run one of the methods. */
  private boolean runsAny(Call call, Set<MethodSymbol> methods) {
    if (methods.isEmpty()) {
      return false;
    }
    return methods.contains(call.method())
        || call.arguments().stream()
            .filter(argument -> argument.isFunction())
            .flatMap(callback -> callback.find(path -> Call.at(path) != null).stream())
            .anyMatch(path -> methods.contains(requireNonNull(Call.at(path)).method()));
  }

  /** Whether the call may replace what a getter or lookup on the route gives. */
  private boolean disturbsLookup(Call call, AccessPath ref) {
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
    for (int i = 1; i < ref.links().size(); i++) {
      Kind kind = ref.links().get(i).kind();
      AccessPath holder = ref.prefix(i);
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
  private static boolean onlyReads(Call call) {
    return Access.ELEMENT.matches(call)
        || (Callees.onlyReads(call)
            && (View.of(call) != null || call.arguments().stream().noneMatch(Place::isFunction)));
  }

  /** The methods that can assign the field, themselves or through the file's other methods. */
  private Set<MethodSymbol> writers(VarSymbol field) {
    return writersByField.computeIfAbsent(
        field,
        unused ->
            withCallers(
                unit.writes(field).stream()
                    .filter(write -> !isLazyInitialization(write, field))
                    .toList()));
  }

  /** The methods that can do more than read the object in the field. */
  private Set<MethodSymbol> changers(VarSymbol field) {
    return changersByField.computeIfAbsent(
        field,
        unused ->
            withCallers(
                unit.uses(field).stream()
                    .filter(
                        use -> {
                          Call call = Call.on(use);
                          return call == null || !onlyReads(call);
                        })
                    .toList()));
  }

  private Set<MethodSymbol> withCallers(List<Place> places) {
    Set<MethodSymbol> methods = new HashSet<>();
    Deque<Place> pending = new ArrayDeque<>(places);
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
