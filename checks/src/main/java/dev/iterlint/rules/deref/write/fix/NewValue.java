package dev.iterlint.rules.deref.write.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value that an assignment stores, as an expression without the assignment. */
final class NewValue {
  private NewValue() {}

  /** The value that code consisting of one write, perhaps under one {@code if}, leaves behind. */
  static @Nullable String afterRunning(Place code, ElementVariable variable, FixBuilder fix) {
    SourceUnit unit = code.unit();
    List<Place> statements = code.statements();
    if (statements.size() != 1 || unit.writes(variable.symbol()).size() != 1) {
      return null;
    }
    Place only = statements.get(0);
    if (only.tree() instanceof ExpressionStatementTree statement) {
      return of(only.child(statement.getExpression()), variable, fix);
    }
    if (only.tree() instanceof IfTree branch && branch.getElseStatement() == null) {
      // A conditional expression would unbox the element that it leaves as it is, null included.
      Type type = variable.symbol().type;
      boolean mayUnbox = !type.isPrimitive() && TypeFit.of(unit).primitive(type).isPrimitive();
      Place then = only.child(branch.getThenStatement());
      boolean isPlain =
          then.statements().stream().allMatch(each -> each.is(Tree.Kind.EXPRESSION_STATEMENT));
      String value = mayUnbox || !isPlain ? null : afterRunning(then, variable, fix);
      Tree test = ASTHelpers.stripParentheses(branch.getCondition());
      String condition =
          test instanceof ConditionalExpressionTree || Variables.targetOf(test) != null
              ? fix.operand(test)
              : fix.source(test);
      return value == null ? null : condition + " ? " + value + " : " + variable.name();
    }
    return only.tree() instanceof ExpressionTree ? of(only, variable, fix) : null;
  }

  /** Null where dropping the assignment would drop its hidden cast too. */
  static @Nullable String of(Place write, ElementVariable variable, FixBuilder fix) {
    SourceUnit unit = write.unit();
    Tree tree = write.tree();
    if (!variable.symbol().equals(Variables.writtenBy(tree))) {
      return null;
    }
    Type type = unit.types().unboxedTypeOrType(variable.symbol().type);
    if (tree instanceof AssignmentTree assignment) {
      return !type.isPrimitive()
              || unboxedType(assignment.getExpression(), unit).hasTag(type.getTag())
          ? fix.source(assignment.getExpression())
          : null;
    }
    if (type.hasTag(TypeTag.BYTE) || type.hasTag(TypeTag.SHORT) || type.hasTag(TypeTag.CHAR)) {
      return null;
    }
    if (!(tree instanceof CompoundAssignmentTree compound)) {
      return variable.name() + (Objects.equals(Variables.stepOf(tree), 1L) ? " + 1" : " - 1");
    }
    ExpressionTree amount = compound.getExpression();
    String operator =
        unit.text().substring(unit.end(compound.getVariable()), unit.start(amount)).strip();
    return (type.isPrimitive() && !unit.types().isSubtype(unboxedType(amount, unit), type))
            || !operator.matches("[-+*/%&|^<>]+=")
        ? null
        : String.join(
            " ",
            variable.name(),
            operator.substring(0, operator.length() - 1),
            amount instanceof LiteralTree ? fix.source(amount) : fix.operand(amount));
  }

  private static Type unboxedType(Tree expression, SourceUnit unit) {
    return unit.types().unboxedTypeOrType(requireNonNull(getType(expression)));
  }
}
