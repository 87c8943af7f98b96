package dev.iterlint.proof;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Overriding;
import dev.iterlint.proof.Ownership.Kind;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Ownership} of expressions, through variables, views and the file's methods. */
final class OwnershipAnalysis {
  private static final int DEEPEST_ALIAS = 40;

  private final SourceUnit unit;
  private final Map<Symbol, Ownership> known = new HashMap<>();
  private int depth;

  OwnershipAnalysis(SourceUnit unit) {
    this.unit = unit;
  }

  Ownership of(TreePath expression) {
    TreePath path = TreePaths.bare(expression);
    Tree tree = path.getLeaf();
    Type type = Objects.requireNonNullElse(getType(tree), Type.noType);
    if (type.tsym == null) {
      return Ownership.unknown(unit.state().getSymtab().objectType);
    }
    if (Purity.isValue(type) || Trait.shownBy(path).contains(Trait.IMMUTABLE)) {
      return new Ownership(Kind.IMMUTABLE, null, type);
    }
    VarSymbol variable = Variables.named(tree);
    Call call = Call.at(path);
    if (variable != null) {
      return once(variable, type, () -> ofVariable(variable));
    }
    if (tree instanceof NewArrayTree || (call != null && makesNewObject(call, type))) {
      return new Ownership(Kind.FRESH, null, type);
    }
    return call == null || call.isReference() ? Ownership.unknown(type) : ofCall(call, type);
  }

  private Ownership once(Symbol symbol, Type type, Supplier<Ownership> find) {
    if (!known.containsKey(symbol) && depth < DEEPEST_ALIAS) {
      known.put(symbol, Ownership.unknown(type));
      depth++;
      try {
        known.put(symbol, find.get());
      } finally {
        depth--;
      }
    }
    return known.getOrDefault(symbol, Ownership.unknown(type));
  }

  private Ownership ofVariable(VarSymbol variable) {
    Ownership unknown = Ownership.unknown(variable.type);
    TreePath declaration = unit.index().declaration(variable);
    if (declaration == null) {
      return unknown;
    }
    List<TreePath> writes = unit.variables().writes(variable);
    Tree scope = declaration.getParentPath().getLeaf();
    if (scope instanceof MethodTree) {
      return writes.isEmpty() ? new Ownership(Kind.PARAMETER, variable, variable.type) : unknown;
    }
    boolean field = Variables.isField(variable);
    TreePath initializer = unit.variables().initializer(variable);
    boolean getsUnseenValues =
        field
            ? !(variable.isPrivate() || variable.getModifiers().contains(Modifier.FINAL))
                || isFilledImplicitly(variable)
            : initializer == null && !(scope instanceof BlockTree);
    if (getsUnseenValues) {
      return unknown;
    }
    List<Ownership> values = new ArrayList<>();
    if (initializer != null) {
      values.add(of(initializer));
    }
    for (TreePath write : writes) {
      TreePath value = Variables.valueOf(write);
      boolean alone = write.getParentPath().getLeaf() instanceof ExpressionStatementTree;
      values.add(value != null && alone ? of(value) : unknown);
    }
    return values.isEmpty() ? unknown : holding(variable, values, writes.isEmpty());
  }

  /** Records and injection frameworks assign fields without an assignment in the source. */
  private static boolean isFilledImplicitly(VarSymbol field) {
    return (field.owner.getKind() == ElementKind.RECORD && !field.isStatic())
        || (!field.getModifiers().contains(Modifier.FINAL)
            && !field.getAnnotationMirrors().isEmpty());
  }

  private static Ownership holding(
      VarSymbol variable, List<Ownership> values, boolean assignedOnce) {
    boolean field = Variables.isField(variable);
    if (values.stream().allMatch(value -> value.kind() == Kind.IMMUTABLE)) {
      return values.get(0);
    }
    if (values.stream().allMatch(value -> isTemporary(value) || value.kind() == Kind.IMMUTABLE)) {
      return new Ownership(field ? Kind.OWN_FIELD : Kind.FRESH, variable, variable.type);
    }
    if (values.stream().anyMatch(value -> value.kind() == Kind.COMPUTED)) {
      return new Ownership(Kind.COMPUTED, null, variable.type);
    }
    return assignedOnce && !field ? values.get(0) : Ownership.unknown(variable.type);
  }

  private static boolean isTemporary(Ownership storage) {
    return storage.kind() == Kind.FRESH && storage.variable() == null;
  }

  private Ownership ofCall(Call call, Type type) {
    Body callee = Overriding.certainCallee(call);
    if (callee != null && !call.method().isConstructor()) {
      return once(call.method(), type, () -> returnedBy(callee, type));
    }
    TreePath operand = View.operand(call);
    if (operand == null || !Classes.isLibrary(call.method())) {
      return Ownership.unknown(type);
    }
    View view = View.of(call);
    if (Ownership.isComputed(view)) {
      return new Ownership(Kind.COMPUTED, null, type);
    }
    if (view != null || returnsReceiver(call)) {
      return of(operand);
    }
    VarSymbol map = Variables.named(operand);
    return map != null && call.isNamed("computeIfAbsent") && holdsOnlyFreshBuckets(map, operand)
        ? new Ownership(Kind.FRESH_BUCKET, map, type)
        : Ownership.unknown(type);
  }

  /** Whether a library call is one link in a chain on a builder or buffer. */
  static boolean returnsReceiver(Call call) {
    Type returned = call.method().getReturnType();
    return !call.method().isStatic()
        && returned.tsym != null
        && (returned.tsym.equals(call.method().owner) || call.isNamed("array"))
        && Purity.of(call) == Purity.CHANGES_SUBJECT;
  }

  private Ownership returnedBy(Body callee, Type type) {
    List<TreePath> results = callee.results();
    Ownership result = results.size() == 1 ? of(results.get(0)) : Ownership.unknown(type);
    VarSymbol local = result.variable();
    return switch (result.kind()) {
      case IMMUTABLE, OWN_FIELD, COMPUTED -> result;
      case FRESH ->
          (local == null || local.owner.equals(callee.method()))
                  && result.isConfined(callee.tree(), unit)
              ? new Ownership(Kind.FRESH, null, type)
              : Ownership.unknown(type);
      default -> Ownership.unknown(type);
    };
  }

  private boolean holdsOnlyFreshBuckets(VarSymbol map, TreePath place) {
    Call made = Call.at(unit.variables().onlyValue(map));
    if (made == null
        || !made.arguments().isEmpty()
        || !made.method().isConstructor()
        || !of(place).isConfined(TreePaths.outermostMember(place).getLeaf(), unit)) {
      return false;
    }
    for (TreePath use : unit.variables().uses(map)) {
      Call call = Call.on(use);
      if (call != null
          && Purity.of(call) == Purity.CHANGES_SUBJECT
          && !(call.isNamed("computeIfAbsent") && givesTemporaries(call.argument(1)))) {
        return false;
      }
    }
    return true;
  }

  private boolean givesTemporaries(@Nullable TreePath function) {
    return function != null
        && function.getLeaf() instanceof LambdaExpressionTree
        && new Body(function).results().stream().allMatch(result -> isTemporary(of(result)));
  }

  private boolean makesNewObject(Call call, Type type) {
    MethodSymbol method = call.method();
    if (call.isReference()) {
      return false;
    }
    if (Copying.of(call) != null) {
      TreePath target = call.isNamed("toArray") ? call.argument(0) : null;
      return target == null
          || !(getType(target.getLeaf()) instanceof Type.ArrayType)
          || isTemporary(of(target));
    }
    if (method.isStatic() && method.owner.isEnum()) {
      return call.isNamed("values") && call.arity() == 0;
    }
    if (Purity.of(call) == null) {
      return false;
    }
    if (call.isNamed("collect")) {
      return Copying.OF_STREAM.lookup(Call.at(call.argument(0))) != null;
    }
    return method.isConstructor()
        || Copying.OF_STREAM.lookup(call) != null
        || (method.isStatic() && call.name().matches("new.*List|allocate|builder"))
        || (call.isNamed("asList") && call.packsArguments())
        || call.isNamed("matcher")
        || (type.hasTag(TypeTag.ARRAY)
            && Supertypes.of(unit).is(method.owner.type, Classes.STRING));
  }
}
