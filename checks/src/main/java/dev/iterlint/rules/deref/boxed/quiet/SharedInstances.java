package dev.iterlint.rules.deref.boxed.quiet;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Classes.STRING;
import static dev.iterlint.model.Supertypes.isA;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.MethodTable;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Supertypes;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Strings and boxes of which there is one object per value, so that {@code ==} does work. */
public final class SharedInstances {
  private static final int MOST_STEPS = 3;
  private static final int FEWEST_FOR_CONVENTION = 3;

  /** Methods that give the interned form of a name. */
  private static final MethodTable<Boolean> INTERNED_NAMES =
      MethodTable.<Boolean>builder()
          .add(true, "java.lang.Class", "getName getPackageName")
          .add(true, "java.lang.Enum", "name")
          .add(true, "java.lang.reflect.Member", "getName")
          .build();

  private final SourceUnit unit;
  private final boolean filePools;
  private final Multiset<Symbol> stringTestsByClass = HashMultiset.create();

  private SharedInstances(SourceUnit unit) {
    this.unit = unit;
    this.filePools =
        !unit.index().callsNamed("intern").isEmpty()
            || unit.text().contains(" interned")
            || unit.text().contains("IdentityHashMap")
            || unit.text().contains("SymbolTable")
            || unit.index().callsNamed(List.of("put", "putIfAbsent", "computeIfAbsent")).stream()
                .anyMatch(this::storesUnderItself);
    for (TreePath path : unit.index().ofKind(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO)) {
      BinaryTree test = (BinaryTree) path.getLeaf();
      if (isComputedString(test.getLeftOperand()) && isComputedString(test.getRightOperand())) {
        stringTestsByClass.add(requireNonNull(TreePaths.enclosingClass(path)));
      }
    }
  }

  public static SharedInstances of(SourceUnit unit) {
    return unit.analysis(SharedInstances.class, SharedInstances::new);
  }

  /** A file that interns or pools values anywhere is taken to know which of its values are. */
  public boolean cover(TreePath one, TreePath other) {
    return filePools
        || isConvention(one)
        || isSentinel(one)
        || isSentinel(other)
        || isSentinelFromTable(one)
        || isSentinelFromTable(other)
        || shareUnseenSupplier(one, other)
        || isCachedBox(one)
        || isCachedBox(other)
        || (isConstant(one, MOST_STEPS) && isConstant(other, MOST_STEPS));
  }

  /** A class that keeps comparing strings this way gets them from a pool in another file. */
  private boolean isConvention(TreePath operand) {
    return isComputedString(operand.getLeaf())
        && stringTestsByClass.count(TreePaths.enclosingClass(operand)) >= FEWEST_FOR_CONVENTION;
  }

  private boolean isComputedString(Tree operand) {
    return !(operand instanceof LiteralTree) && Supertypes.of(unit).is(getType(operand), STRING);
  }

  private boolean storesUnderItself(TreePath path) {
    Call put = Call.at(path);
    if (put == null || put.arguments().size() != 2) {
      return false;
    }
    TreePath value = TreePaths.bare(put.arguments().get(1));
    return value.getLeaf() instanceof LambdaExpressionTree lambda
        ? new Body(value).parameters().contains(Variables.named(lambda.getBody()))
        : Expressions.nameOf(value).equals("identity")
            || (Variables.named(value) != null && Expressions.same(value, put.argument(0)));
  }

  /** An object that is made or named to be recognised, rather than a value to compare with. */
  private boolean isSentinel(TreePath operand) {
    TreePath value = Variables.definition(operand);
    if (Expressions.definition(value).getLeaf() instanceof NewClassTree) {
      return true;
    }
    VarSymbol field = Variables.named(value);
    if (field == null || !field.isStatic() || !field.getModifiers().contains(Modifier.FINAL)) {
      return false;
    }
    return unit.index().declaration(field) == null
        || (field.getConstValue() == null
            && constValue(Expressions.definition(value).getLeaf()) == null)
        || unit.variables().uses(field).stream().anyMatch(this::isHandedOn);
  }

  private boolean isSentinelFromTable(TreePath operand) {
    List<TreePath> possible = possibleValues(Variables.definition(operand));
    return !possible.isEmpty()
        && possible.stream().allMatch(each -> Variables.named(each) != null && isSentinel(each));
  }

  /** One field or getter in another file gives both strings, and may well intern them. */
  private boolean shareUnseenSupplier(TreePath one, TreePath other) {
    Symbol supplier = supplierOf(one);
    if (supplier == null
        || !supplier.equals(supplierOf(other))
        || unit.index().declaration(supplier.owner) != null
        || !(supplier.owner instanceof ClassSymbol)
        || Purity.isValue(supplier.owner.type)) {
      return false;
    }
    Type given = supplier instanceof MethodSymbol getter ? getter.getReturnType() : supplier.type;
    return !supplier.name.contentEquals("toString")
        && Supertypes.of(unit).is(unit.types().elemtypeOrType(given), STRING);
  }

  private @Nullable Symbol supplierOf(TreePath operand) {
    TreePath value = Variables.definition(operand);
    return value.getLeaf() instanceof ArrayAccessTree access
        ? supplierOf(new TreePath(value, access.getExpression()))
        : getSymbol(value.getLeaf());
  }

  private boolean isHandedOn(TreePath constant) {
    Call taker = Call.taking(constant);
    return !(TreePaths.parent(constant).getLeaf() instanceof BinaryTree)
        && Call.on(constant) == null
        && (taker == null || Lookup.of(taker) == null);
  }

  /** Boxing gives one object for each small number and each ASCII character. */
  private boolean isCachedBox(TreePath operand) {
    TreePath value = Expressions.definition(operand);
    Call boxing = Call.at(value);
    TreePath boxed = boxing != null && boxing.isNamed("valueOf") ? boxing.argument(0) : value;
    Object constant =
        boxed == null || isA(operand, STRING, "java.lang.Double", "java.lang.Float")
            ? null
            : constValue(boxed.getLeaf());
    long number =
        constant instanceof Character character
            ? character
            : constant instanceof Number whole ? whole.longValue() : Long.MAX_VALUE;
    return number >= Byte.MIN_VALUE && number <= Byte.MAX_VALUE;
  }

  /** Equal String constants are one object, wherever they travel. */
  private boolean isConstant(TreePath operand, int steps) {
    TreePath value = Expressions.definition(operand);
    Object constant = constValue(value.getLeaf());
    if (constant instanceof String
        || (constant instanceof Integer number && number == number.byteValue())
        || value.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
        || INTERNED_NAMES.lookup(Call.at(value)) != null) {
      return true;
    }
    List<TreePath> possible = steps == 0 ? List.of() : possibleValues(value);
    return !possible.isEmpty() && possible.stream().allMatch(each -> isConstant(each, steps - 1));
  }

  /** All that an expression can give; nothing if that cannot be seen. */
  private List<TreePath> possibleValues(TreePath value) {
    if (value.getLeaf() instanceof ConditionalExpressionTree choice) {
      return TreePaths.children(
          value, List.of(choice.getTrueExpression(), choice.getFalseExpression()));
    }
    if (value.getLeaf() instanceof ArrayAccessTree access) {
      return Expressions.listedElements(new TreePath(value, access.getExpression()));
    }
    Call call = Call.at(value);
    Body callee = call == null ? null : unit.index().body(call.method());
    if (callee != null) {
      return callee.results();
    }
    VarSymbol field = Variables.named(value);
    if (field != null && Variables.isField(field)) {
      Origins origins = Origins.of(value);
      return origins.isOpen() ? List.of() : origins.sources();
    }
    Traversal traversal = IterationCode.traversalThatBinds(value);
    if (traversal == null) {
      return assignedValues(Variables.named(value));
    }
    return IterationCode.isMapped(traversal)
        ? List.of()
        : Expressions.listedElements(traversal.source());
  }

  private List<TreePath> assignedValues(@Nullable VarSymbol local) {
    if (local == null || local.getKind() != ElementKind.LOCAL_VARIABLE) {
      return List.of();
    }
    List<TreePath> values = new ArrayList<>();
    Optional.ofNullable(unit.variables().initializer(local)).ifPresent(values::add);
    // A compound assignment stands for its own result, which is no constant.
    unit.variables()
        .writes(local)
        .forEach(write -> values.add(Objects.requireNonNullElse(Variables.valueOf(write), write)));
    return values;
  }
}
