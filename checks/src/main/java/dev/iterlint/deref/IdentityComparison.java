package dev.iterlint.deref;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static dev.iterlint.model.Classes.STRING;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Supertypes;
import dev.iterlint.report.Finding;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Boxed or String elements that are compared with {@code ==} or {@code !=}. */
final class IdentityComparison {
  private static final Pattern IDENTITY_REMARK =
      Pattern.compile(
          "(?i)\\b(interned|interning|(by|object|on|for|reference) identity|identity (is|check|comparison|test|matters)|(same|exact|very) (instance|object|reference)|by reference|reference (equality|comparison)|sentinel)\\b");
  private static final Pattern COMPARING_NAME =
      Pattern.compile("(?i).*(equal|compare|matches|same).*");
  private static final ImmutableSet<String> PICKING =
      ImmutableSet.of(
          "get",
          "getFirst",
          "getLast",
          "first",
          "last",
          "peek",
          "peekFirst",
          "peekLast",
          "element",
          "firstKey",
          "lastKey",
          "lastElement",
          "firstElement");
  private static final ImmutableSet<String> OTHER_CHECKS =
      ImmutableSet.of(
          "ReferenceEquality", "StringEquality", "NumberEquality", "BoxedPrimitiveEquality");

  private final TreePath test;
  private final TreePath left;
  private final TreePath right;
  private final SourceUnit unit;

  private IdentityComparison(TreePath test, SourceUnit unit) {
    BinaryTree tree = (BinaryTree) test.getLeaf();
    this.test = test;
    this.left = new TreePath(test, tree.getLeftOperand());
    this.right = new TreePath(test, tree.getRightOperand());
    this.unit = unit;
  }

  static Optional<Finding> at(TreePath test, SourceUnit unit) {
    IdentityComparison comparison = new IdentityComparison(test, unit);
    return comparison.isMistaken() ? Optional.of(comparison.finding()) : Optional.empty();
  }

  private boolean isMistaken() {
    return (IterationCode.isElement(left, unit) || IterationCode.isElement(right, unit))
        && !meansIdentity(left, right)
        && !meansIdentity(right, left)
        && !(isConstant(left) && isConstant(right))
        && !isFastPath()
        && !isAnnounced()
        && !mayBeInterned();
  }

  private boolean meansIdentity(TreePath one, TreePath other) {
    return isSentinel(one)
        || isCachedBox(one)
        || isMadeFrom(one, other)
        || isPickedFromSameSource(one, other);
  }

  /** An object that is made or named to be recognised, rather than a value to compare with. */
  private boolean isSentinel(TreePath operand) {
    TreePath value = unit.variables().definition(operand);
    if (Expressions.definition(value, unit).getLeaf() instanceof NewClassTree) {
      return true;
    }
    VarSymbol field = Variables.named(value.getLeaf());
    if (field == null || !field.isStatic() || !field.getModifiers().contains(Modifier.FINAL)) {
      return false;
    }
    return unit.index().declaration(field) == null
        || (field.getConstValue() == null
            && constValue(Expressions.definition(value, unit).getLeaf()) == null)
        || unit.variables().uses(field).stream().anyMatch(this::isHandedOn);
  }

  private boolean isHandedOn(TreePath constant) {
    Call taker = Call.taking(constant);
    return !(TreePaths.parent(constant).getLeaf() instanceof BinaryTree)
        && Call.on(constant) == null
        && (taker == null || Lookup.TABLE.lookup(taker, unit) == null);
  }

  /** Boxing gives one object for each small number and each ASCII character. */
  private boolean isCachedBox(TreePath operand) {
    TreePath value = Expressions.definition(operand, unit);
    Call boxing = Call.at(value);
    TreePath boxed = boxing != null && boxing.isNamed("valueOf") ? boxing.argument(0) : value;
    Object constant =
        boxed == null
                || Supertypes.of(unit).is(operand, STRING, "java.lang.Double", "java.lang.Float")
            ? null
            : constValue(boxed.getLeaf());
    long number =
        constant instanceof Character character
            ? character
            : constant instanceof Number whole ? whole.longValue() : Long.MAX_VALUE;
    return number >= Byte.MIN_VALUE && number <= Byte.MAX_VALUE;
  }

  /** {@code changed != original} asks whether a method returned the very object it was given. */
  private boolean isMadeFrom(TreePath result, TreePath original) {
    VarSymbol variable = Variables.named(result.getLeaf());
    List<TreePath> values = new ArrayList<>(List.of(unit.variables().definition(result)));
    if (variable != null && !Variables.isField(variable)) {
      unit.variables().writes(variable).stream()
          .map(Variables::valueOf)
          .filter(Objects::nonNull)
          .forEach(values::add);
      TreePath initial = unit.variables().initializer(variable);
      if (initial != null && Expressions.same(initial, original, unit)) {
        return true;
      }
    }
    for (TreePath value : values) {
      for (Call call = Call.at(value);
          call != null && Lookup.TABLE.lookup(call, unit) == null;
          call = Call.at(call.receiver())) {
        if (Expressions.same(original, call.receiver(), unit)
            || call.arguments().stream()
                .anyMatch(argument -> Expressions.same(original, argument, unit))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Telling an element from the others of its own collection, as in skipping it, needs identity.
   */
  private boolean isPickedFromSameSource(TreePath picked, TreePath element) {
    Traversal traversal = IterationCode.handing(element, unit);
    if (traversal == null || decidesResult(traversal)) {
      return false;
    }
    Traversal other = IterationCode.handing(picked, unit);
    if (other != null) {
      boolean bothIndexed =
          other.kind() == Traversal.Kind.INDEX_LOOP
              && traversal.kind() == Traversal.Kind.INDEX_LOOP;
      return !bothIndexed
          && other.path().getLeaf() != traversal.path().getLeaf()
          && Expressions.same(other.source(), traversal.source(), unit);
    }
    TreePath value = unit.variables().definition(picked);
    Call call = Call.at(value);
    TreePath source =
        value.getLeaf() instanceof ArrayAccessTree access
            ? new TreePath(value, access.getExpression())
            : call != null && PICKING.contains(call.name()) ? call.receiver() : null;
    return Expressions.same(traversal.source(), source, unit)
        && (traversal.kind() != Traversal.Kind.INDEX_LOOP
            || !TreePaths.isWithin(value, traversal.body().getLeaf()));
  }

  /**
   * Whether the test alone settles a yes-or-no question, such as whether all elements are alike.
   */
  private boolean decidesResult(Traversal traversal) {
    Call stage = Call.at(traversal.path());
    if (stage != null && stage.isNamed("allMatch")) {
      return true;
    }
    TreePath user = TreePaths.parent(test);
    return user.getLeaf() instanceof IfTree branch
        && Iterables.getFirst(
                    TreePaths.statements(new TreePath(user, branch.getThenStatement())), user)
                .getLeaf()
            instanceof ReturnTree exit
        && exit.getExpression() != null
        && exit.getExpression().getKind() == Tree.Kind.BOOLEAN_LITERAL;
  }

  /** Equal String constants are one object. */
  private boolean isConstant(TreePath operand) {
    Traversal traversal = IterationCode.handing(operand, unit);
    List<TreePath> values =
        traversal == null
            ? List.of(Expressions.definition(operand, unit))
            : Expressions.listedElements(traversal.source(), unit);
    boolean mapped =
        traversal != null
            && Pipeline.endingAt(traversal.path(), unit).stages().stream()
                .anyMatch(stage -> stage.operation() == StreamOperation.MAPS);
    return !mapped
        && !values.isEmpty()
        && values.stream()
            .allMatch(
                value -> constValue(value.getLeaf()) instanceof String || isSmallInteger(value));
  }

  private static boolean isSmallInteger(TreePath value) {
    return constValue(value.getLeaf()) instanceof Integer number && number == number.byteValue();
  }

  /** Whether the same two values are also compared properly, or are only compared when null. */
  private boolean isFastPath() {
    TreePath member = TreePaths.outermostMember(test);
    for (Call call : Expressions.callsIn(member)) {
      if (COMPARING_NAME.matcher(call.name()).matches() && takesBoth(call)) {
        return true;
      }
    }
    for (TreePath other : TreePaths.find(member, each -> each.getLeaf() instanceof BinaryTree)) {
      Tree.Kind kind = other.getLeaf().getKind();
      BinaryTree binary = (BinaryTree) other.getLeaf();
      boolean comparesValues =
          (kind == Tree.Kind.EQUAL_TO || kind == Tree.Kind.NOT_EQUAL_TO)
              && Expressions.typeOf(new TreePath(other, binary.getLeftOperand())).isPrimitive();
      if (comparesValues
          && Expressions.mentions(other, left, unit)
          && Expressions.mentions(other, right, unit)) {
        return true;
      }
    }
    return Guard.at(test).stream().anyMatch(this::showsNull);
  }

  private boolean takesBoth(Call call) {
    TreePath receiver = call.receiver();
    List<TreePath> operands = new ArrayList<>(call.arguments());
    if (receiver != null) {
      operands.add(receiver);
    }
    return !TreePaths.isWithin(test, call.tree())
        && operands.stream().anyMatch(operand -> Expressions.mentions(operand, left, unit))
        && operands.stream().anyMatch(operand -> Expressions.mentions(operand, right, unit));
  }

  /** As in {@code a == null || b == null ? a == b : ...}. */
  private boolean showsNull(Guard guard) {
    if (guard.test().getLeaf() instanceof BinaryTree either
        && either.getKind()
            == (guard.answer() ? Tree.Kind.CONDITIONAL_OR : Tree.Kind.CONDITIONAL_AND)) {
      return Stream.of(either.getLeftOperand(), either.getRightOperand())
          .allMatch(
              part ->
                  showsNull(
                      new Guard(TreePaths.bare(new TreePath(guard.test(), part)), guard.answer())));
    }
    TreePath isNull = new Guard(guard.test(), !guard.answer()).nonNullOperand();
    return Expressions.same(left, isNull, unit) || Expressions.same(right, isNull, unit);
  }

  /** Whether a comment, or a suppression of another tool's check, says that identity is meant. */
  private boolean isAnnounced() {
    for (Tree tree : test) {
      Symbol declared = ASTHelpers.getDeclaredSymbol(tree);
      SuppressWarnings suppressed =
          declared == null ? null : declared.getAnnotation(SuppressWarnings.class);
      if (suppressed != null
          && Arrays.stream(suppressed.value()).anyMatch(OTHER_CHECKS::contains)) {
        return true;
      }
    }
    TreePath member = TreePaths.outermostMember(test);
    String documentation = JavacTrees.instance(unit.state().context).getDocComment(member);
    String comments =
        unit.hasSource(member.getLeaf())
            ? String.join(
                " ",
                Layout.of(unit)
                    .commentsIn(unit.start(member.getLeaf()), unit.end(member.getLeaf())))
            : "";
    return IDENTITY_REMARK.matcher(documentation + " " + comments).find();
  }

  /** A file that interns or pools strings anywhere is taken to know which of its strings are. */
  private boolean mayBeInterned() {
    return !unit.index().callsNamed(List.of("intern", "addSymbol")).isEmpty()
        || unit.text().contains(" interned");
  }

  private Finding finding() {
    boolean equal = test.getLeaf().getKind() == Tree.Kind.EQUAL_TO;
    FixBuilder fix = new FixBuilder(unit, test);
    TreePath literal =
        right.getLeaf() instanceof LiteralTree
            ? right
            : left.getLeaf() instanceof LiteralTree ? left : null;
    String comparison =
        literal == null
            ? fix.type("java.util.Objects")
                + ".equals("
                + fix.source(left.getLeaf())
                + ", "
                + fix.source(right.getLeaf())
                + ")"
            : fix.source(literal.getLeaf())
                + ".equals("
                + fix.source((literal == left ? right : left).getLeaf())
                + ")";
    fix.replace(test.getLeaf(), (equal ? "" : "!") + comparison);
    String type = TypeFit.name(Expressions.typeOf(left), unit);
    return Finding.at(
            test,
            Finding.quote(unit, test.getLeaf())
                + " asks whether two "
                + type
                + " objects are one, so equal values can count as different; use equals()")
        .withFixes(fix.build("Compare the values").stream().toList());
  }
}
