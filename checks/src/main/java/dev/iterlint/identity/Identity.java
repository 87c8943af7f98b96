package dev.iterlint.identity;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.AccessPath.Kind;
import dev.iterlint.identity.AccessPath.Link;
import dev.iterlint.model.Access;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Spelling;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which object an expression must denote, seen through aliases, getters and views. */
public final class Identity {
  /** Keeps a long chain of aliases or getters from exhausting the stack. */
  private static final int DEEPEST_ALIAS = 40;

  private final SourceUnit unit;
  private final Map<Tree, AccessPath> objects = new HashMap<>();
  private final Map<Symbol, Optional<AccessPath>> aliases = new HashMap<>();
  private int depth;

  private Identity(SourceUnit unit) {
    this.unit = unit;
  }

  public static AccessPath of(Place expression) {
    Identity identity = in(expression.unit());
    Place bare = expression.bare();
    AccessPath object = identity.objects.get(bare.tree());
    if (object == null) {
      object = identity.resolve(bare);
      // While an alias is being resolved, it stands for itself; that answer must not last.
      if (identity.depth == 0) {
        identity.objects.put(bare.tree(), object);
      }
    }
    return object;
  }

  /** What a local variable or parameter denotes. */
  public static AccessPath of(VarSymbol local, SourceUnit unit) {
    Identity identity = in(unit);
    AccessPath alias = identity.alias(local, () -> identity.localAlias(local));
    return alias == null ? AccessPath.variable(local) : alias;
  }

  private static Identity in(SourceUnit unit) {
    return unit.analysis(Identity.class, Identity::new);
  }

  /** Whether two expressions denote the same object, or are at least written alike. */
  public static boolean same(Place one, @Nullable Place other) {
    return other != null && (Spelling.areAlike(one, other) || of(one).equals(of(other)));
  }

  /** Whether each evaluation of the expression makes a new object. */
  public static boolean isMadeBy(Place expression) {
    Call maker = Call.at(expression);
    return maker != null && of(expression).last().site() == maker.tree();
  }

  /** Whether a variable, call or array access inside some code is the {@link #same} as a value. */
  public static boolean mentions(Place code, Place value) {
    return code.contains(each -> each.namesValue() && same(value, each));
  }

  /** The object that a call runs on, written or not; none for static methods and constructors. */
  public static @Nullable AccessPath receiver(Call call) {
    Place receiver = call.receiver();
    if (receiver != null) {
      return of(receiver);
    }
    if (call.isStatic() || call.isConstructor()) {
      return null;
    }
    return call.isReference()
        ? AccessPath.handed(call.tree(), 0)
        : instanceWith(call.method(), call.path());
  }

  /** What a call passes; for a method reference, the values that it is handed. */
  public static List<AccessPath> arguments(Call call) {
    if (!call.isReference()) {
      // A view: few arguments are ever asked for, and resolving one can take a flow graph.
      return Lists.transform(call.arguments(), Identity::of);
    }
    List<AccessPath> arguments = new ArrayList<>();
    int first = call.receiver() == null && receiver(call) != null ? 1 : 0;
    for (int i = 0; i < call.arity(); i++) {
      arguments.add(AccessPath.handed(call.tree(), first + i));
    }
    return arguments;
  }

  /** What a library call works on: its receiver or, if it is static, its first argument. */
  public static @Nullable AccessPath subject(Call call) {
    return call.isStatic() ? Iterables.getFirst(arguments(call), null) : receiver(call);
  }

  /** The collection that a for-each over the expression walks, through the file's own iterators. */
  public static AccessPath iterated(Place iterable) {
    SourceUnit unit = iterable.unit();
    AccessPath object = of(iterable);
    Body body = Callees.declaredBy(iterable.type().tsym, "iterator", unit);
    AccessPath cursor = body == null ? null : in(unit).returned(body);
    AccessPath walked =
        cursor == null || cursor.last().view() != View.CURSOR ? null : cursor.holder();
    return body == null || walked == null
        ? object
        : requireNonNullElse(
            new Binding(body, object, List.of(), iterable.tree()).toCaller(walked), object);
  }

  /** How the names inside a callee translate at one of its calls. */
  public static Binding binding(Call call, Body callee) {
    AccessPath receiver =
        call.path().is(Tree.Kind.NEW_CLASS)
            ? AccessPath.result(call.tree())
            : call.isConstructor() && !call.isReference()
                ? instanceWith(call.method(), call.path())
                : receiver(call);
    List<AccessPath> arguments = arguments(call);
    return new Binding(
        callee,
        receiver,
        call.method().isVarArgs() ? arguments.subList(0, call.arity() - 1) : arguments,
        call.tree());
  }

  private AccessPath resolve(Place path) {
    VarSymbol variable = path.variable();
    Object constant = path.constant();
    if (constant != null) {
      return AccessPath.root(Kind.CONSTANT, constant);
    } else if (path.isThis()) {
      Symbol qualifier = path.isMemberSelect() ? getSymbol(path.qualifier().tree()) : null;
      boolean namesClass = qualifier != null && !qualifier.isInterface();
      return AccessPath.root(
          Kind.THIS, requireNonNull(namesClass ? qualifier : path.enclosingClass()));
    } else if (variable != null && !Variables.isField(variable)) {
      return of(variable, unit);
    } else if (variable != null && variable.isStatic()) {
      return field(null, variable);
    } else if (variable != null) {
      return field(
          path.isMemberSelect() ? of(path.qualifier()) : instanceWith(variable, path), variable);
    } else if (path.is(Tree.Kind.ASSIGNMENT)) {
      return of(path.target());
    } else if (path.isArrayAccess()) {
      return of(path.qualifier()).element(of(path.index()));
    }
    Call call = Call.invocationAt(path);
    AccessPath result = call == null ? null : result(call);
    return result == null ? AccessPath.result(path.tree()) : result;
  }

  private @Nullable AccessPath result(Call call) {
    Body callee = Callees.body(call);
    AccessPath returned = callee == null ? null : returned(callee);
    if (callee != null && returned != null) {
      return binding(call, callee).toCaller(returned);
    }
    View view = View.of(call);
    if (view != null && callee == null) {
      return view(call, view);
    }
    Access access = Access.of(call);
    VarSymbol component = Callees.recordComponent(call);
    boolean isGetter =
        access == Access.CONTENT
            || access == Access.ENTRY_KEY
            || access == Access.ENTRY_VALUE
            || Callees.isPresumedGetter(call);
    AccessPath receiver =
        component != null || isGetter || access == Access.ELEMENT ? receiver(call) : null;
    if (receiver == null) {
      return null;
    }
    if (component != null) {
      return field(receiver, component);
    }
    return isGetter
        ? receiver.then(Link.of(Kind.GETTER, call.name()))
        : receiver.element(arguments(call).get(0));
  }

  private @Nullable AccessPath view(Call call, View view) {
    Place operand = call.subject();
    AccessPath backing =
        operand == null ? receiver(call) : view == View.CURSOR ? iterated(operand) : of(operand);
    if (backing == null || view == View.SAME) {
      return backing;
    }
    AccessPath key = view == View.BUCKET || view == View.COLUMN ? arguments(call).get(0) : null;
    Tree site = view == View.CURSOR || view == View.SUB_LIST ? call.tree() : null;
    return backing.then(new Link(Kind.VIEW, view, key, site));
  }

  private AccessPath field(@Nullable AccessPath holder, VarSymbol field) {
    AccessPath alias = alias(field, () -> fieldAlias(field));
    if (alias != null && (holder == null || alias.root().kind() != Kind.THIS)) {
      return alias;
    }
    if (holder == null) {
      return AccessPath.variable(field);
    }
    AccessPath object = holder;
    for (Link link :
        alias == null
            ? List.of(Link.of(Kind.FIELD, field))
            : alias.links().subList(1, alias.links().size())) {
      object = object.then(link);
    }
    return object;
  }

  /** What a getter always returns, in terms of its own receiver and parameters. */
  private @Nullable AccessPath returned(Body getter) {
    MethodSymbol method = requireNonNull(getter.method());
    if (method.getReturnType().isPrimitiveOrVoid()) {
      return null;
    }
    return alias(
        method,
        () -> {
          Set<AccessPath> results = new HashSet<>(Lists.transform(getter.results(), Identity::of));

          AccessPath only = results.size() == 1 ? Iterables.getOnlyElement(results) : null;
          return only == null
                  || only.root().kind() == Kind.RESULT
                  || Rebinding.happensIn(getter, only)
              ? null
              : only;
        });
  }

  private @Nullable AccessPath localAlias(VarSymbol local) {
    Place tested = unit.variables().testedBy(local);
    if (tested != null) {
      return unit.writes(local).isEmpty() && Rebinding.of(unit).isPermanent(of(tested))
          ? of(tested)
          : null;
    }
    Place value = unit.variables().onlyAssigned(local);
    if (value == null) {
      return null;
    }
    AccessPath object = of(value);
    boolean onlyNamesResult = object.root().kind() == Kind.RESULT && object.links().size() == 1;
    return onlyNamesResult || Rebinding.happensBetween(value.up(), unit.uses(local), object)
        ? null
        : object;
  }

  /** A final field that is another name for, or a view of, a final field of the same object. */
  private @Nullable AccessPath fieldAlias(VarSymbol field) {
    Place value = field.type.isPrimitive() ? null : unit.variables().onlyAssigned(field);
    AccessPath object = value == null ? null : of(value);
    if (object == null || object.hasView(View.CURSOR) || !Rebinding.of(unit).isPermanent(object)) {
      return null;
    }
    Object root = object.root().name();
    boolean ownField = root.equals(field.owner) && object.links().size() > 1;
    return ownField
            || (root instanceof VarSymbol variable && variable.isStatic() && !variable.isEnum())
        ? object
        : null;
  }

  private @Nullable AccessPath alias(Symbol symbol, Supplier<@Nullable AccessPath> find) {
    if (!aliases.containsKey(symbol) && depth < DEEPEST_ALIAS) {
      aliases.put(symbol, Optional.empty());
      depth++;
      try {
        aliases.put(symbol, Optional.ofNullable(find.get()));
      } finally {
        depth--;
      }
    }
    return aliases.getOrDefault(symbol, Optional.empty()).orElse(null);
  }

  /** The innermost enclosing instance that has the member. */
  private static AccessPath instanceWith(Symbol member, Place place) {
    for (Tree tree : place) {
      if (tree instanceof ClassTree type
          && (member.isConstructor() || member.isMemberOf(getSymbol(type), place.unit().types()))) {
        return AccessPath.root(Kind.THIS, getSymbol(type));
      }
    }
    return AccessPath.root(Kind.THIS, member.owner);
  }
}
