package dev.iterlint.rules.mutation.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.NeverNull;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Spells {@code computeIfAbsent} out, so that its function runs while the map is at rest. */
final class GetThenPutFix {
  private final SourceUnit unit;
  private final FixBuilder fix;
  private final String step;

  private GetThenPutFix(Call call) {
    this.unit = call.unit();
    this.fix = new FixBuilder(call.path());
    this.step = Layout.of(call.unit()).indentStep(call.path());
  }

  static Optional<Fix> of(Conflict conflict) {
    Call call = requireNonNull(Call.at(conflict.opening()));
    Place map = conflict.source();
    Place statement = statementStartingWith(call.path());
    List<Type> types = ElementTypes.of(map);
    // On a concurrent map, get and put would give up the atomicity.
    if (!Role.COMPUTE_IF_ABSENT.matches(call)
        || statement == null
        || types.isEmpty()
        || !Footprint.seemsRepeatable(map)
        || Origins.of(map).mayBe(Trait.CONCURRENT, Trait.SYNCHRONIZED)) {
      return Optional.empty();
    }
    // The result of a put is the old value, so such a function is wrong in more than its timing.
    boolean usesOldValue =
        conflict.changes().stream()
            .anyMatch(
                change -> change.kind() == Change.PUTS && !change.origin().site().isDiscarded());
    return new GetThenPutFix(call)
        .rewrite(call, statement, types.get(0), types.get(1))
        .map(fix -> fix.sureOnlyIf(() -> !usesOldValue));
  }

  private Optional<Fix> rewrite(Call call, Place statement, Type keyType, Type valueType) {
    String map = fix.operand(requireNonNull(call.receiver()));
    Place keyPath = requireNonNull(call.argument(0));
    Place function = requireNonNull(call.argument(1)).bare();
    List<String> lines = new ArrayList<>();
    VarSymbol keyVariable = keyPath.is(Tree.Kind.IDENTIFIER) ? keyPath.variable() : null;
    String key = fix.source(keyPath);
    if (keyVariable == null
        || !isConsideredFinal(keyVariable)
        || !unit.haveSameErasure(keyVariable.type, keyType)) {
      String local = fix.freshName("key");
      lines.add(fix.type(keyType) + " " + local + " = " + key + ";");
      key = local;
    }
    String value = fix.freshName("value");
    String computed = inlined(function, key);
    if (computed == null) {
      String name = fix.freshName("compute");
      String type =
          function.isFunction()
              ? "%s<%s, %s>"
                  .formatted(fix.type(Classes.FUNCTION), fix.type(keyType), fix.type(valueType))
              : fix.type(function.type());
      lines.add(type + " " + name + " = " + fix.unindented(function) + ";");
      computed = name + ".apply(" + key + ")";
    }
    String put = map + ".put(" + key + ", " + value + ");";
    lines.add(fix.type(valueType) + " " + value + " = " + map + ".get(" + key + ");");
    lines.add("if (" + value + " == null) {");
    lines.add(step + value + " = " + computed + ";");
    lines.addAll(
        NeverNull.resultOf(function)
            ? List.of(step + put)
            : List.of(step + "if (" + value + " != null) {", step + step + put, step + "}"));
    lines.add("}");
    if (call.path().isStatement() && fix.canDelete(statement)) {
      fix.replaceStatement(statement, String.join("\n", lines));
    } else if (call.path().isStatement()) {
      fix.insertBefore(statement, String.join("\n", lines.subList(0, lines.size() - 1)))
          .replace(statement, "}");
    } else {
      fix.insertBefore(statement, String.join("\n", lines)).replace(call.tree(), value);
    }
    return fix.build(
        "Use get and put",
        Grade.sureIf(
            Footprint.isRepeatable(requireNonNull(call.receiver()))
                && !Origins.of(requireNonNull(call.receiver())).mayBeCustom()));
  }

  /** The function applied to the key as one expression, where it is simple enough for that. */
  private @Nullable String inlined(Place function, String key) {
    if (function.tree() instanceof MemberReferenceTree reference) {
      Tree qualifier = reference.getQualifierExpression();
      boolean plain =
          reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE
              && (Place.isThis(qualifier) || getSymbol(reference).isStatic());
      String prefix = fix.source(qualifier).equals("this") ? "" : fix.source(qualifier) + ".";
      return plain ? prefix + reference.getName() + "(" + key + ")" : null;
    }
    if (function.local() != null) {
      return fix.source(function) + ".apply(" + key + ")";
    }
    Body lambda = Body.lambdaAt(function);
    if (lambda == null || lambda.code().isBlock() || lambda.code().source().contains("\n")) {
      return null;
    }
    return fix.sourceWith(lambda.code(), unit.uses(lambda.parameters().get(0)), key);
  }

  /** The statement in which the expression is evaluated first and always, if there is one. */
  private static @Nullable Place statementStartingWith(Place expression) {
    Place user = expression.up();
    if (user.is(Tree.Kind.RETURN, Tree.Kind.EXPRESSION_STATEMENT, Tree.Kind.VARIABLE)) {
      return user.equals(user.statement()) ? user : null;
    }
    boolean isFirst =
        user.is(Tree.Kind.PARENTHESIZED, Tree.Kind.TYPE_CAST, Tree.Kind.MEMBER_SELECT)
            || (user.tree() instanceof MethodInvocationTree call
                && call.getMethodSelect() == expression.tree())
            || (user.isBinary() && user.left().equals(expression))
            || (user.is(Tree.Kind.ASSIGNMENT) && user.target().is(Tree.Kind.IDENTIFIER));
    return isFirst ? statementStartingWith(user) : null;
  }
}
