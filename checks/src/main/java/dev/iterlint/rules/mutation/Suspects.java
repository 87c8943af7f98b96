package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.AccessOrder;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Screens traversals by names alone, so that the real analysis runs on few of them. A collection is
 * known by its home: the local that was first given it, or the name of its field or getter. The
 * screen may pass too much, never too little.
 */
final class Suspects {
  private static final int LONGEST_TRAIL = 12;
  private static final String UNKNOWN = "?";

  /** These change the structure of an access-ordered map only. */
  private static final ImmutableSet<String> READS =
      ImmutableSet.of("get", "getOrDefault", "replace");

  private final SourceUnit unit;
  private final Map<Object, List<TreePath>> changesByHome = new HashMap<>();
  private final Map<Object, Reach> reachByHome = new HashMap<>();
  private final boolean hasLiveBuckets;

  /** The changes and the calls that lead to them, and every tree around one of those. */
  private record Reach(List<TreePath> sites, Set<Tree> surroundings) {}

  private Suspects(SourceUnit unit) {
    this.unit = unit;
    this.hasLiveBuckets =
        !unit.index().callsNamed(List.of("asMap", "rowMap", "columnMap")).isEmpty();
    boolean readsChange = AccessOrder.isUsedIn(unit);
    for (String name : Change.TABLE.names()) {
      if (readsChange || !READS.contains(name)) {
        for (TreePath path : unit.index().callsNamed(name)) {
          Call call = Call.at(path);
          if (call != null) {
            addChange(homeOf(View.operand(call), LONGEST_TRAIL), path);
          }
        }
      }
    }
  }

  static Suspects of(SourceUnit unit) {
    return unit.analysis(Suspects.class, Suspects::new);
  }

  /** Whether something that runs from within {@code code} may change the collection. */
  boolean mayChange(TreePath collection, Tree code) {
    if (changesByHome.isEmpty()) {
      return false;
    }
    Object home = homeOf(collection, LONGEST_TRAIL);
    return isUntraceable(collection, home)
        || (changesByHome.containsKey(home) && reachOf(home).surroundings().contains(code));
  }

  /**
   * Whether anything but the iterator or sublist itself may change its collection while it is in
   * use.
   */
  boolean mayChangeUnder(VarSymbol cursor, Call opener) {
    TreePath collection = opener.receiver();
    if (collection == null || !mayChange(collection, Body.around(opener.path()).tree())) {
      return false;
    }
    Object home = homeOf(collection, LONGEST_TRAIL);
    if (isUntraceable(collection, home)) {
      return true;
    }
    CursorLifetime lifetime = null;
    for (TreePath site : reachOf(home).sites()) {
      Call call = Call.at(site);
      TreePath receiver = call == null ? null : call.receiver();
      if (receiver == null || !cursor.equals(Variables.named(receiver))) {
        lifetime = lifetime == null ? CursorLifetime.of(cursor, opener) : lifetime;
        if (lifetime.overlaps(site)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUntraceable(TreePath collection, Object home) {
    return hasLiveBuckets || home.equals(UNKNOWN) || isOwnIterable(getType(collection.getLeaf()));
  }

  /** A class of the file that is iterable by way of some other collection. */
  private boolean isOwnIterable(@Nullable Type type) {
    return type != null
        && unit.index().declaration(type.tsym) != null
        && !Supertypes.of(unit).is(type, Classes.MAP);
  }

  private void addChange(Object home, TreePath place) {
    Deque<Object> homes = new ArrayDeque<>(List.of(home));
    Deque<TreePath> places = new ArrayDeque<>(List.of(place));
    while (!homes.isEmpty()) {
      Object each = homes.pop();
      List<TreePath> known = changesByHome.computeIfAbsent(each, unused -> new ArrayList<>());
      known.add(places.pop());
      // A change to a parameter is a change to whatever the file passes for it.
      MethodSymbol method =
          known.size() == 1 && each instanceof VarSymbol variable
              ? unit.variables().declaringMethod(variable)
              : null;
      if (method != null) {
        for (Call caller : unit.index().callsOf(method)) {
          homes.add(homeOf(caller.argument(method.params().indexOf(each)), LONGEST_TRAIL));
          places.add(caller.path());
        }
      }
    }
  }

  /** Where a change can run from, also by a call through an interface. */
  private Reach reachOf(Object home) {
    Reach known = reachByHome.get(home);
    if (known != null) {
      return known;
    }
    Reach reach = new Reach(new ArrayList<>(), new HashSet<>());
    reachByHome.put(home, reach);
    Deque<TreePath> places = new ArrayDeque<>(changesByHome.getOrDefault(home, List.of()));
    while (!places.isEmpty()) {
      reach.sites().add(places.element());
      for (TreePath each = places.pop();
          each != null && reach.surroundings().add(each.getLeaf());
          each = each.getParentPath()) {
        if (each.getLeaf() instanceof MethodTree method) {
          if (!(home instanceof VarSymbol local && isLocalOf(local, method))) {
            places.addAll(unit.index().callsNamed(List.of(method.getName().toString())));
            places.addAll(
                getSymbol(method).isConstructor() ? creationsOf(getSymbol(method)) : List.of());
          }
        } else if (isStoredFunction(each)) {
          places.addAll(callersOfFunction(each));
        }
      }
    }
    return reach;
  }

  private boolean isLocalOf(VarSymbol variable, MethodTree method) {
    return variable.owner.equals(getSymbol(method))
        && unit.variables().declaringMethod(variable) == null;
  }

  private List<TreePath> creationsOf(MethodSymbol constructor) {
    return Lists.transform(unit.index().callsOf(constructor), Call::path);
  }

  private List<TreePath> callersOfFunction(TreePath function) {
    Type type = getType(function.getLeaf());
    List<TreePath> callers =
        type == null
            ? new ArrayList<>()
            : unit.index()
                .callsNamed(List.of(unit.types().findDescriptorSymbol(type.tsym).name.toString()));
    VarSymbol holder = Variables.writtenBy(TreePaths.parent(function).getLeaf());
    if (holder != null) {
      callers.addAll(unit.variables().uses(holder));
    }
    return callers;
  }

  private boolean isStoredFunction(TreePath path) {
    Tree.Kind kind = path.getLeaf().getKind();
    if (kind != Tree.Kind.LAMBDA_EXPRESSION && kind != Tree.Kind.MEMBER_REFERENCE) {
      return false;
    }
    Call taker = Call.taking(path);
    return taker == null
        || !Classes.isLibrary(taker.method())
        || taker.name().startsWith("add")
        || taker.name().startsWith("put")
        || taker.isNamed("offer");
  }

  private Object homeOf(@Nullable TreePath expression, int steps) {
    TreePath path = expression == null ? null : TreePaths.bare(expression);
    if (path == null || TreePaths.isThis(path.getLeaf())) {
      return "this";
    }
    Tree tree = path.getLeaf();
    VarSymbol variable =
        Variables.named(
            tree instanceof AssignmentTree assignment ? assignment.getVariable() : tree);
    Call call = tree instanceof MethodInvocationTree ? Call.at(path) : null;
    if (steps == 0) {
      return UNKNOWN;
    } else if (variable != null) {
      return homeOfVariable(variable, steps - 1);
    } else if (tree instanceof ArrayAccessTree element) {
      return homeOf(new TreePath(path, element.getExpression()), steps - 1);
    }
    return call == null ? tree : homeOfResult(call, steps - 1);
  }

  private Object homeOfVariable(VarSymbol variable, int steps) {
    TreePath declaration = unit.index().declaration(variable);
    boolean isField = Variables.isField(variable);
    TreePath value =
        declaration == null || (isField && (variable.flags() & Flags.FINAL) == 0)
            ? null
            : onlyValue(variable, declaration);
    Object home = value == null ? null : homeOf(value, steps);
    boolean isOwn = home == null || home instanceof Tree || (isField && home instanceof VarSymbol);
    return home != null && !isOwn ? home : isField ? variable.name.toString() : variable;
  }

  private @Nullable TreePath onlyValue(VarSymbol variable, TreePath declaration) {
    TreePath scope = declaration.getParentPath();
    if (scope.getLeaf() instanceof BindingPatternTree
        && scope.getParentPath().getLeaf() instanceof InstanceOfTree test) {
      return new TreePath(scope.getParentPath(), test.getExpression());
    }
    TreePath initializer = Variables.valueOf(declaration);
    if (initializer != null || variable.getKind() == ElementKind.PARAMETER) {
      return initializer;
    }
    List<TreePath> writes = unit.variables().writes(variable);
    return writes.size() == 1 ? Variables.valueOf(writes.get(0)) : null;
  }

  private Object homeOfResult(Call call, int steps) {
    Body getter = unit.index().body(call.method());
    if (getter != null) {
      Tree last = Iterables.getLast(((BlockTree) getter.code().getLeaf()).getStatements(), null);
      if (!(last instanceof ReturnTree exit) || exit.getExpression() == null) {
        return UNKNOWN;
      }
      Object home =
          homeOf(new TreePath(new TreePath(getter.code(), exit), exit.getExpression()), steps);
      int position = getter.parameters().indexOf(home);
      return position >= 0
          ? homeOf(call.argument(position), steps)
          : home.equals("this")
              ? homeOf(call.receiver(), steps)
              : home instanceof String ? home : call.tree();
    }
    String name = call.name();
    if (name.equals("union") || name.equals("concat") || name.equals("symmetricDifference")) {
      return UNKNOWN;
    }
    boolean isBacked =
        View.TABLE.names().contains(name)
            || name.equals("getOrDefault")
            || name.equals("computeIfAbsent")
            || name.equals("elementAt");
    return isBacked
            && (call.arity() > 0
                || Classes.isLibrary(call.method())
                || Identity.recordComponent(call.method()) == null)
        ? homeOf(View.operand(call), steps)
        : call.arity() == 0 ? name : call.tree();
  }
}
