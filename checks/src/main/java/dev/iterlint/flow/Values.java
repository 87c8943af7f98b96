package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The range of an expression under some facts, and what a test's answer adds to them. */
final class Values {
  private final SourceUnit unit;
  private final RepeatedTests propositions;
  private final Map<VarSymbol, Optional<Place>> meanings = new HashMap<>();

  /** The numbers of a unit's enum and string constants, shared so that facts can cross calls. */
  private static final class Numbering {
    final Map<Object, Range> ranges = new HashMap<>();
  }

  Values(SourceUnit unit, RepeatedTests propositions) {
    this.unit = unit;
    this.propositions = propositions;
  }

  /** The local, or field of this object, that an expression reads or has just assigned. */
  static @Nullable VarSymbol variable(@Nullable Tree expression) {
    Tree tree =
        expression instanceof ExpressionTree inner
            ? ASTHelpers.stripParentheses(inner)
            : expression;
    if (tree != null
        && Variables.targetOf(tree) != null
        && tree.getKind() != Tree.Kind.POSTFIX_INCREMENT
        && tree.getKind() != Tree.Kind.POSTFIX_DECREMENT) {
      return variable(Variables.targetOf(tree));
    }
    VarSymbol variable = Variables.named(tree);
    boolean ofAnother =
        tree instanceof MemberSelectTree select && !Place.isThis(select.getExpression());
    return variable == null || variable.isEnum() || (ofAnother && !variable.isStatic())
        ? null
        : variable;
  }

  Range of(Tree expression, Facts facts) {
    Tree tree =
        expression instanceof ExpressionTree inner
            ? ASTHelpers.stripParentheses(inner)
            : expression;
    Range constant = constant(tree);
    if (constant != null) {
      return constant;
    }
    VarSymbol variable = variable(tree);
    if (variable != null) {
      return facts.get(variable);
    }
    return switch (tree.getKind()) {
      case METHOD_INVOCATION -> facts.get(tree);
      case NEW_CLASS, NEW_ARRAY, LAMBDA_EXPRESSION, MEMBER_REFERENCE -> Range.NOT_NULL;
      case POSTFIX_INCREMENT -> of(((UnaryTree) tree).getExpression(), facts).plus(-1);
      case POSTFIX_DECREMENT -> of(((UnaryTree) tree).getExpression(), facts).plus(1);
      case CONDITIONAL_EXPRESSION -> chosen((ConditionalExpressionTree) tree, facts);
      default -> {
        Type type = getType(tree);
        if (type == null || !type.hasTag(TypeTag.BOOLEAN)) {
          yield Range.ANY;
        }
        yield assume(tree, true, facts) == null
            ? Range.FALSE
            : assume(tree, false, facts) == null ? Range.TRUE : Range.ANY;
      }
    };
  }

  /** The facts once a condition has given this answer; null if it cannot. */
  @Nullable Facts assume(Tree condition, boolean answer, @Nullable Facts facts) {
    if (facts == null) {
      return null;
    }
    Tree tree = ASTHelpers.stripParentheses((ExpressionTree) condition);
    if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return assume(((UnaryTree) tree).getExpression(), !answer, facts);
    }
    if (tree instanceof BinaryTree binary) {
      return switch (tree.getKind()) {
        case CONDITIONAL_AND, AND -> connective(binary, answer, answer, facts);
        case CONDITIONAL_OR, OR -> connective(binary, answer, !answer, facts);
        default ->
            compare(
                binary.getLeftOperand(),
                answer ? tree.getKind() : Comparisons.negated(tree.getKind()),
                binary.getRightOperand(),
                proposition(tree, answer, facts));
      };
    }
    VarSymbol flag = variable(tree);
    if (flag != null && constant(tree) == null) {
      Facts learnt = facts.learning(flag, facts.get(flag).meet(Range.of(answer)));
      Place meaning = lastingMeaning(flag);
      return meaning == null ? learnt : assume(meaning.tree(), answer, learnt);
    }
    Range known =
        tree instanceof MethodInvocationTree
            ? facts.get(tree)
            : requireNonNullElse(constant(tree), Range.ANY);
    return known.meet(Range.of(answer)).isEmpty() ? null : proposition(tree, answer, facts);
  }

  /** The facts once a selector has or has not matched a label; null if that cannot be. */
  @Nullable Facts match(Tree selector, Tree label, boolean matched, Facts facts) {
    return compare(
        selector,
        matched ? Tree.Kind.EQUAL_TO : Tree.Kind.NOT_EQUAL_TO,
        label,
        proposition(label, matched, facts));
  }

  /** The condition that a boolean local stands for, if nothing in that condition ever changes. */
  @Nullable Place lastingMeaning(VarSymbol flag) {
    return meanings
        .computeIfAbsent(flag, unused -> Optional.ofNullable(findMeaning(flag)))
        .orElse(null);
  }

  private @Nullable Place findMeaning(VarSymbol flag) {
    Place value = flag.type.hasTag(TypeTag.BOOLEAN) ? unit.onlyValue(flag) : null;
    boolean lasts =
        value != null
            && !value.contains(
                path -> {
                  VarSymbol read = path.variable();
                  return read != null && (read.equals(flag) || !unit.writes(read).isEmpty());
                });
    return lasts ? value : null;
  }

  private @Nullable Facts connective(
      BinaryTree tree, boolean answer, boolean bothAgree, Facts facts) {
    Facts left = assume(tree.getLeftOperand(), answer, facts);
    if (bothAgree) {
      return assume(tree.getRightOperand(), answer, left);
    }
    Facts right = assume(tree.getRightOperand(), answer, facts);
    return left == null ? right : right == null ? left : facts;
  }

  private @Nullable Facts proposition(Tree tree, boolean answer, Facts facts) {
    RepeatedTests.Test test = propositions.at(tree);
    return test == null
        ? facts
        : facts.learning(
            test.proposition(),
            facts.get(test.proposition()).meet(Range.of(answer == test.positive())));
  }

  private @Nullable Facts compare(
      Tree left, Tree.Kind comparison, Tree right, @Nullable Facts facts) {
    if (facts == null || isFractional(left) || isFractional(right)) {
      return facts;
    }
    Range one = bounded(left, facts);
    Range other = bounded(right, facts);
    Range narrowed = one.where(comparison, other);
    if (narrowed.isEmpty()) {
      return null;
    }
    // Learning from constants alone keeps the number of possible ranges finite.
    VarSymbol variable = variable(left);
    if (variable != null && constant(right) != null) {
      return facts.learning(variable, narrowed);
    }
    variable = variable(right);
    return variable != null && constant(left) != null
        ? facts.learning(variable, other.where(Comparisons.mirrored(comparison), one))
        : facts;
  }

  /** Like {@link #of}, but narrowed to what the expression's type allows. */
  private Range bounded(Tree tree, Facts facts) {
    Type type = getType(tree);
    Range range = of(tree, facts);
    if (type == null || unit.types().unboxedTypeOrType(type).isNumeric()) {
      return range;
    }
    return range.meet(new Range(0, type.hasTag(TypeTag.BOOLEAN) ? 1 : Long.MAX_VALUE));
  }

  private boolean isFractional(Tree tree) {
    Type type = getType(tree);
    Type unboxed = type == null ? null : unit.types().unboxedTypeOrType(type);
    return unboxed != null && (unboxed.hasTag(TypeTag.DOUBLE) || unboxed.hasTag(TypeTag.FLOAT));
  }

  private Range chosen(ConditionalExpressionTree choice, Facts facts) {
    Range test = of(choice.getCondition(), facts);
    Range ifTrue = of(choice.getTrueExpression(), facts);
    Range ifFalse = of(choice.getFalseExpression(), facts);
    return test.is(1) ? ifTrue : test.is(0) ? ifFalse : ifTrue.hull(ifFalse);
  }

  private @Nullable Range constant(Tree tree) {
    if (tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return Range.FALSE;
    }
    Object value = constValue(tree);
    VarSymbol named = value == null ? Variables.named(tree) : null;
    if (value instanceof Boolean truth) {
      return Range.of(truth);
    } else if (value instanceof Integer || value instanceof Long) {
      return Range.exactly(((Number) value).longValue());
    } else if (value instanceof Character character) {
      return Range.exactly(character);
    } else if (value instanceof String || (named != null && named.isEnum())) {
      Map<Object, Range> ranges = unit.analysis(Numbering.class, unused -> new Numbering()).ranges;
      return ranges.computeIfAbsent(
          value == null ? named : value, unused -> Range.exactly(ranges.size() + 1L));
    }
    return null;
  }
}
