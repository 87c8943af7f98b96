package dev.iterlint.rules.deref.fix;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Nouns;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Edits the operands of a call. A method reference is spelled out as a lambda to do so. */
public final class CallRewrite {
  private final Call call;

  private final FixBuilder fix;
  private final Grade grade;
  private final List<String> parameters = new ArrayList<>();

  public CallRewrite(Call call, Grade grade) {
    this.call = call;
    this.grade = grade;

    this.fix = new FixBuilder(call.path());
    if (call.isReference()) {
      Traversal traversal =
          Operand.handedTypes(call).size() == 1 ? Traversal.at(call.path().user()) : null;
      Place source = traversal == null || traversal.isMapped() ? null : traversal.source();
      for (Type handed : Operand.handedTypes(call)) {
        parameters.add(fix.freshName(Nouns.oneOf(source, handed), Nouns.ofType(handed), "element"));
      }
    }
  }

  public FixBuilder fix() {
    return fix;
  }

  /** The source of an operand, as it can stand in an argument list. */
  public String text(Operand operand) {
    return text(operand.position());
  }

  /** The source of an operand, as it can stand before a dot or after a cast. */
  public String primary(Operand operand) {
    Place path = operand.path();
    return path == null || path.isLiteral() ? text(operand) : fix.operand(path);
  }

  private String text(int position) {
    Place path = position == Operand.RECEIVER ? call.receiver() : call.argument(position);
    return path != null
        ? fix.source(path)
        : parameters.get(call.isUnbound() ? position + 1 : position);
  }

  /** Puts another expression in the place of one operand. */
  public Optional<Fix> replace(Operand operand, String replacement, String title) {
    if (!operand.isEditable()) {
      return Optional.empty();
    }
    return operand.path() != null
        ? fix.replace(operand.path(), replacement).build(title, grade)
        : replaceCall(callWith(operand, call.name(), replacement), title);
  }

  /** The source of the call, with another method name and another expression for one operand. */
  public String callWith(Operand operand, String method, String replacement) {
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < call.arity(); i++) {
      arguments.add(i == operand.position() ? replacement : text(i));
    }
    String qualifier;
    if (operand.position() == Operand.RECEIVER) {
      qualifier = replacement + ".";
    } else if (call.isUnbound()) {
      qualifier = text(Operand.RECEIVER) + ".";
    } else {
      Tree written = ASTHelpers.getReceiver((ExpressionTree) call.tree());
      qualifier = written == null ? "" : fix.source(written) + ".";
    }
    return qualifier + method + "(" + String.join(", ", arguments) + ")";
  }

  /** Puts an expression that binds as tightly as a call in the place of the whole call. */
  public Optional<Fix> replaceCall(String expression, String title) {
    if (!call.isReference()) {
      return fix.replace(call.tree(), expression).build(title, grade);
    }
    Place receiver = call.receiver();
    if (receiver != null && !Lambdas.canDefer(receiver)) {
      return Optional.empty();
    }
    String header =
        parameters.size() == 1 ? parameters.get(0) : "(" + String.join(", ", parameters) + ")";
    return fix.replace(call.tree(), header + " -> " + expression).build(title, grade);
  }

  /** Puts {@code left == right} in the place of a call to {@code equals}. */
  public Optional<Fix> replaceByOperator(String left, String right, String title) {
    Place parent = call.path().up();
    boolean negated = parent.is(Tree.Kind.LOGICAL_COMPLEMENT);
    String test = left + (negated ? " != " : " == ") + right;
    if (call.isReference()) {
      return replaceCall(test, title);
    }
    Place whole = negated ? parent : call.path();
    if (whole.isStatement()) {
      return Optional.empty();
    }
    Place user = whole.up();
    boolean bindsTighter =
        user.is(Tree.Kind.LOGICAL_COMPLEMENT, Tree.Kind.TYPE_CAST)
            || (user.isBinary() && !user.is(Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR));
    return fix.replace(whole, bindsTighter ? "(" + test + ")" : test).build(title, grade);
  }
}
