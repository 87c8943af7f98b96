package dev.iterlint.identity;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.methodCanBeOverridden;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * One step back from an expression to where its value comes from. Every walk over values takes its
 * steps from here, and decides for itself which of them to follow and what they add up to.
 */
public final class ValueSteps {
  /** How a value gets to an expression, and so what the step leads to. */
  public enum Via {
    /** The value of an initializer or plain assignment. */
    ASSIGNMENT,
    /** An increment or compound assignment. */
    UPDATE,
    /** What a call in this file passes for a parameter or record component. */
    ARGUMENT,
    /** What a method of this file returns. */
    RESULT,
    /** A branch of {@code ?:}. */
    BRANCH,
    /** The collection that a view is over. */
    VIEW,
    /** The array or iterable that the value is an element of. */
    ELEMENT,
    /** What {@code instanceof} tested, or the variable of another kind of pattern. */
    PATTERN,
    /** The lambda or method reference that is handed the value. */
    CALLBACK,
    /** The method or field that code in other files can supply too. */
    UNSEEN
  }

  /** One place that a value can come from. */
  public record Step(Via via, Place from) {}

  private ValueSteps() {}

  /** All steps back; none for a literal, an operator, {@code new}, or what another file has. */
  public static List<Step> from(Place expression) {
    Place path = expression.bare();
    Call call = Call.invocationAt(path);
    VarSymbol variable = variableOf(path);
    Body callee = Callees.body(call);
    List<Step> steps = new ArrayList<>();
    if (variable != null) {
      addVariable(variable, path.unit(), steps);
    } else if (call != null && callee != null) {
      callee.results().forEach(result -> add(Via.RESULT, result, steps));
      add(Via.UNSEEN, methodCanBeOverridden(call.method()) ? callee.path() : null, steps);
    } else if (call != null) {
      add(Via.VIEW, View.of(call) == null ? null : call.subject(), steps);
    } else if (path.tree() instanceof ConditionalExpressionTree choice) {
      add(Via.BRANCH, path.child(choice.getTrueExpression()), steps);
      add(Via.BRANCH, path.child(choice.getFalseExpression()), steps);
    } else if (path.isArrayAccess()) {
      add(Via.ELEMENT, path.qualifier(), steps);
    } else {
      add(Via.ASSIGNMENT, path.storedValue(), steps);
    }
    return steps;
  }

  /** Where the steps of some kinds lead. */
  public static List<Place> from(Place expression, Via first, Via... others) {
    Set<Via> followed = EnumSet.of(first, others);
    return from(expression).stream()
        .filter(step -> followed.contains(step.via()))
        .map(Step::from)
        .toList();
  }

  /** The variable that an expression reads, by its name or through a record's accessor. */
  public static @Nullable VarSymbol variableOf(Place expression) {
    Call call = Call.invocationAt(expression);
    return call == null ? expression.variable() : Callees.recordComponent(call);
  }

  private static void addVariable(VarSymbol variable, SourceUnit unit, List<Step> steps) {
    Place declaration = unit.declaration(variable);
    if (declaration == null) {
      return;
    }
    add(Via.ASSIGNMENT, declaration.storedValue(), steps);
    for (Place write : unit.writes(variable)) {
      Place value = write.storedValue();
      steps.add(value == null ? new Step(Via.UPDATE, write) : new Step(Via.ASSIGNMENT, value));
    }
    Place scope = declaration.up();
    if (scope.tree() instanceof MethodTree method) {
      addArguments(
          getSymbol(method), method.getParameters().indexOf(declaration.tree()), scope, steps);
    } else if (variable.owner.getKind() == ElementKind.RECORD && !variable.isStatic()) {
      ClassSymbol record = (ClassSymbol) variable.owner;
      int position =
          Iterables.indexOf(record.getRecordComponents(), each -> each.name.equals(variable.name));
      for (MethodSymbol constructor : ASTHelpers.getConstructors(record)) {
        addArguments(constructor, position, declaration, steps);
        // A compact constructor stores what its parameter holds in the end.
        constructor.params().stream()
            .filter(parameter -> parameter.name.equals(variable.name))
            .flatMap(parameter -> unit.writes(parameter).stream())
            .forEach(write -> add(Via.ASSIGNMENT, write.storedValue(), steps));
      }
    } else if (scope.isForEach()) {
      add(Via.ELEMENT, scope.iterated(), steps);
    } else if (scope.isLambda()) {
      add(Via.CALLBACK, scope, steps);
    } else if (scope.is(Tree.Kind.BINDING_PATTERN)) {
      add(Via.PATTERN, requireNonNullElse(unit.variables().testedBy(variable), declaration), steps);
    } else if (Variables.isField(variable)
        && !variable.isPrivate()
        && !Variables.isFinal(variable)) {
      add(Via.UNSEEN, declaration, steps);
    }
  }

  private static void addArguments(
      MethodSymbol method, int position, Place member, List<Step> steps) {
    for (Call call : member.unit().index().callsOf(method)) {
      add(Via.ARGUMENT, call.argument(position), steps);
      add(Via.CALLBACK, call.isReference() ? call.path() : null, steps);
    }
    add(Via.UNSEEN, method.isPrivate() ? null : member, steps);
  }

  private static void add(Via via, @Nullable Place from, List<Step> steps) {
    if (from != null) {
      steps.add(new Step(via, from));
    }
  }
}
