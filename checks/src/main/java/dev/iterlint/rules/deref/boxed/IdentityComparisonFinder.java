package dev.iterlint.rules.deref.boxed;

import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Change;
import dev.iterlint.model.Lookup;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.boxed.quiet.SharedInstances;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Boxed or String elements that are compared with {@code ==} or {@code !=}. */
final class IdentityComparisonFinder {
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

  private IdentityComparisonFinder(TreePath test) {
    BinaryTree tree = (BinaryTree) test.getLeaf();
    this.test = test;
    this.left = new TreePath(test, tree.getLeftOperand());
    this.right = new TreePath(test, tree.getRightOperand());
    this.unit = SourceUnit.of(test);
  }

  static Optional<Finding> at(TreePath test) {
    IdentityComparisonFinder comparison = new IdentityComparisonFinder(test);
    return comparison.isMistaken() ? Optional.of(comparison.finding()) : Optional.empty();
  }

  private boolean isMistaken() {
    return (IterationCode.isElement(left) || IterationCode.isElement(right))
        && !meansIdentity(left, right)
        && !meansIdentity(right, left)
        && !SharedInstances.of(unit).cover(left, right)
        && !isFastPath()
        && !isAnnounced();
  }

  private boolean meansIdentity(TreePath one, TreePath other) {
    return isMadeFrom(one, other) || isPickedFromSameSource(one, other);
  }

  /** {@code changed != original} asks whether a method returned the very object it was given. */
  private boolean isMadeFrom(TreePath result, TreePath original) {
    VarSymbol variable = Variables.named(result);
    List<TreePath> values = new ArrayList<>(List.of(Variables.definition(result)));
    if (variable != null && !Variables.isField(variable)) {
      unit.variables().writes(variable).stream()
          .map(Variables::valueOf)
          .filter(Objects::nonNull)
          .forEach(values::add);
      TreePath initial = unit.variables().initializer(variable);
      if (initial != null && Expressions.same(initial, original)) {
        return true;
      }
    }
    for (TreePath value : values) {
      for (Call call = Call.at(value); call != null; call = Call.at(call.receiver())) {
        // What a map holds under a key is not made from the key, but may be the default.
        int keys = Lookup.of(call) == null ? 0 : 1;
        if (Expressions.same(original, call.receiver())
            || call.arguments().stream()
                .skip(keys)
                .anyMatch(argument -> Expressions.same(original, argument))) {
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
    Traversal traversal = IterationCode.traversalThatBinds(element);
    if (traversal == null || decidesResult(traversal)) {
      return false;
    }
    Traversal other = IterationCode.traversalThatBinds(picked);
    if (other != null) {
      boolean bothIndexed =
          other.kind() == Traversal.Kind.INDEX_LOOP
              && traversal.kind() == Traversal.Kind.INDEX_LOOP;
      return !bothIndexed
          && other.path().getLeaf() != traversal.path().getLeaf()
          && Expressions.same(other.source(), traversal.source());
    }
    if (excludesOne() && isChosenFrom(picked, traversal)) {
      return true;
    }
    TreePath value = Variables.definition(picked);
    Call call = Call.at(value);
    TreePath source =
        value.getLeaf() instanceof ArrayAccessTree access
            ? new TreePath(value, access.getExpression())
            : call != null && PICKING.contains(call.name()) ? call.receiver() : null;
    return Expressions.same(traversal.source(), source)
        && (traversal.kind() != Traversal.Kind.INDEX_LOOP
            || !TreePaths.isWithin(value, traversal.body()));
  }

  private boolean excludesOne() {
    return test.getLeaf().getKind() == Tree.Kind.NOT_EQUAL_TO
        || consequence() instanceof ContinueTree;
  }

  /** Whether an earlier search of the traversed collection gave the value. */
  private boolean isChosenFrom(TreePath chosen, Traversal traversal) {
    VarSymbol variable = Variables.named(chosen);
    for (TreePath write :
        variable == null ? List.<TreePath>of() : unit.variables().writes(variable)) {
      TreePath value = Variables.valueOf(write);
      Traversal search = value == null ? null : IterationCode.traversalThatBinds(value);
      if (search != null
          && search.path().getLeaf() != traversal.path().getLeaf()
          && Expressions.same(search.source(), traversal.source())) {
        return true;
      }
    }
    TreePath value = Variables.definition(chosen);
    return Expressions.mentions(value, traversal.source())
        && Expressions.callsIn(value).stream()
            .anyMatch(call -> call.isNamed("min") || call.isNamed("max"));
  }

  /**
   * The first statement that runs if the test is the whole condition of an {@code if} and holds.
   */
  private @Nullable Tree consequence() {
    TreePath user = TreePaths.parent(test);
    return user.getLeaf() instanceof IfTree branch
        ? Iterables.getFirst(
                TreePaths.statements(new TreePath(user, branch.getThenStatement())), user)
            .getLeaf()
        : null;
  }

  /**
   * Whether the test alone settles a yes-or-no question, such as whether all elements are alike.
   */
  private boolean decidesResult(Traversal traversal) {
    Call stage = Call.at(traversal.path());
    if (stage != null && stage.isNamed("allMatch")) {
      return true;
    }
    return consequence() instanceof ReturnTree exit
        && exit.getExpression() != null
        && exit.getExpression().getKind() == Tree.Kind.BOOLEAN_LITERAL;
  }

  /** Whether the same two values are also compared properly, or are only compared when null. */
  private boolean isFastPath() {
    TreePath member = TreePaths.outermostMember(test);
    for (Call call : Expressions.callsIn(member)) {
      if ((COMPARING_NAME.matcher(call.name()).matches() || isFallback(call)) && takesBoth(call)) {
        return true;
      }
    }
    for (TreePath other : TreePaths.find(member, each -> each.getLeaf() instanceof BinaryTree)) {
      Tree.Kind kind = other.getLeaf().getKind();
      BinaryTree binary = (BinaryTree) other.getLeaf();
      boolean comparesValues =
          (kind == Tree.Kind.EQUAL_TO || kind == Tree.Kind.NOT_EQUAL_TO)
              && typeOf(new TreePath(other, binary.getLeftOperand())).isPrimitive();
      if (comparesValues
          && Expressions.mentions(other, left)
          && Expressions.mentions(other, right)) {
        return true;
      }
    }
    return Guard.at(test).stream().anyMatch(this::showsNull);
  }

  /** Whether a call gives a verdict of its own when the two are not one object. */
  private boolean isFallback(Call call) {
    boolean whenDistinct = test.getLeaf().getKind() == Tree.Kind.NOT_EQUAL_TO;
    return call.method().getReturnType().hasTag(TypeTag.BOOLEAN)
        && Change.of(call) == null
        && Guard.at(call.path()).stream()
            .anyMatch(
                guard ->
                    guard.test().getLeaf() == test.getLeaf() && guard.answer() == whenDistinct);
  }

  private boolean takesBoth(Call call) {
    TreePath receiver = call.receiver();
    List<TreePath> operands = new ArrayList<>(call.arguments());
    if (receiver != null) {
      operands.add(receiver);
    }
    return !TreePaths.isWithin(test, call.tree())
        && operands.stream().anyMatch(operand -> Expressions.mentions(operand, left))
        && operands.stream().anyMatch(operand -> Expressions.mentions(operand, right));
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
    return Expressions.same(left, isNull) || Expressions.same(right, isNull);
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
        unit.hasSource(member.getLeaf()) && IDENTITY_REMARK.matcher(unit.source(member)).find()
            ? String.join(" ", Layout.of(unit).commentsIn(unit.start(member), unit.end(member)))
            : "";
    return IDENTITY_REMARK.matcher(documentation + " " + comments).find();
  }

  private Finding finding() {
    boolean equal = test.getLeaf().getKind() == Tree.Kind.EQUAL_TO;
    FixBuilder fix = new FixBuilder(test);
    TreePath literal =
        right.getLeaf() instanceof LiteralTree
            ? right
            : left.getLeaf() instanceof LiteralTree ? left : null;
    String comparison =
        literal == null
            ? fix.type("java.util.Objects")
                + ".equals("
                + fix.source(left)
                + ", "
                + fix.source(right)
                + ")"
            : fix.source(literal) + ".equals(" + fix.source((literal == left ? right : left)) + ")";
    fix.replace(test, (equal ? "" : "!") + comparison);
    String type = TypeFit.name(typeOf(left), unit);
    return Finding.at(
            test,
            Finding.quote(test)
                + " asks whether two "
                + type
                + " objects are one, so equal values can count as different; use equals()")
        .withFix(fix.build("Compare the values"));
  }
}
