package dev.iterlint.rules.deref.write.fix;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value that an assignment stores, as an expression without the assignment. */
final class NewValue {
  private NewValue() {}

  /** The value that code consisting of one write, perhaps under one {@code if}, leaves behind. */
  static @Nullable String afterRunning(Place code, ElementVariable variable, FixBuilder fix) {
    List<Place> statements = code.statements();
    if (statements.size() != 1 || code.unit().writes(variable.symbol()).size() != 1) {
      return null;
    }
    Place expression = code.onlyExpression();
    if (expression != null) {
      return of(expression, variable, fix);
    }
    // A conditional expression would unbox the element that it leaves as it is, null included.
    Type type = variable.symbol().type;
    boolean mayUnbox = !type.isPrimitive() && TypeFit.of(code.unit()).primitive(type).isPrimitive();
    Place branch = statements.get(0).onlyBranch();
    Place write = branch == null || mayUnbox ? null : branch.onlyExpression();
    Place test = write == null ? null : LoopRewrite.onlyCondition(code, write);
    String value = write == null ? null : of(write, variable, fix);
    if (test == null || value == null) {
      return null;
    }
    boolean bindsLoosely = test.is(Tree.Kind.CONDITIONAL_EXPRESSION) || test.isWrite();
    return (bindsLoosely ? fix.operand(test) : fix.source(test))
        + " ? "
        + value
        + " : "
        + variable.name();
  }

  /** Null where dropping the assignment would drop its hidden cast too. */
  static @Nullable String of(Place write, ElementVariable variable, FixBuilder fix) {
    Types types = write.unit().types();
    if (!variable.symbol().equals(write.written())) {
      return null;
    }
    Type type = types.unboxedTypeOrType(variable.symbol().type);
    Place value = write.storedValue();
    if (value != null) {
      return !type.isPrimitive() || types.unboxedTypeOrType(value.type()).hasTag(type.getTag())
          ? fix.source(value)
          : null;
    }
    if (type.hasTag(TypeTag.BYTE) || type.hasTag(TypeTag.SHORT) || type.hasTag(TypeTag.CHAR)) {
      return null;
    }
    if (!(write.tree() instanceof CompoundAssignmentTree compound)) {
      return variable.name() + (write.stepsBy(1) ? " + 1" : " - 1");
    }
    Place amount = write.child(compound.getExpression());
    String operator = write.unit().text().substring(write.target().end(), amount.start()).strip();
    if ((type.isPrimitive() && !types.isSubtype(types.unboxedTypeOrType(amount.type()), type))
        || !operator.matches("[-+*/%&|^<>]+=")) {
      return null;
    }
    String operand = amount.isLiteral() ? fix.source(amount) : fix.operand(amount);
    return variable.name() + " " + operator.replace("=", " ") + operand;
  }
}
