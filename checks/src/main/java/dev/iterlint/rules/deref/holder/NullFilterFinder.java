package dev.iterlint.rules.deref.holder;

import static dev.iterlint.model.Classes.OPTIONAL;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Supertypes;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A filter that is meant to drop empty Optionals from a stream, and tests them for null. */
final class NullFilterFinder {
  /** The methods of Optional that cope with an empty one. */
  private static final ImmutableSet<String> COPING =
      ImmutableSet.of(
          "isPresent",
          "isEmpty",
          "stream",
          "ifPresent",
          "ifPresentOrElse",
          "orElse",
          "orElseGet",
          "or",
          "map",
          "flatMap",
          "filter");

  private NullFilterFinder() {}

  static Optional<Finding> at(TreePath predicate) {
    Call filter = Call.taking(predicate);
    if (filter == null
        || StreamOperation.of(filter) != StreamOperation.SELECTS
        || !isNullTest(TreePaths.bare(predicate))
        || mayMeetNull(filter)
        || copesWithEmpty(filter)) {
      return Optional.empty();
    }
    Type optional = typeOf(filter.path()).getTypeArguments().get(0);
    FixBuilder fix = new FixBuilder(predicate);
    fix.replace(predicate, fix.type(optional.tsym.getQualifiedName().toString()) + "::isPresent");
    return Optional.of(
        Finding.at(
                predicate,
                Finding.quote(predicate)
                    + " lets every Optional through, because an empty one is not null; test isPresent()")
            .withFix(fix.build("Keep the Optionals that are present")));
  }

  private static boolean isNullTest(TreePath function) {
    Body lambda = function.getLeaf() instanceof LambdaExpressionTree ? new Body(function) : null;
    List<TreePath> results = lambda == null ? List.of(function) : lambda.results();
    if (results.size() != 1
        || (lambda != null && TreePaths.statements(lambda.code()).size() != 1)) {
      return false;
    }
    Call call = Call.at(results.get(0));
    boolean asksLibrary =
        call != null && call.isNamed("nonNull") && Classes.isLibrary(call.method());
    if (lambda == null) {
      return asksLibrary;
    }
    TreePath tested =
        call != null && asksLibrary
            ? call.argument(0)
            : new Guard(TreePaths.bare(results.get(0)), true).nonNullOperand();
    return tested != null && lambda.parameters().contains(Variables.named(tested));
  }

  /** A lookup in a map of Optionals gives null for a missing key, and some code returns null. */
  private static boolean mayMeetNull(Call filter) {
    Pipeline pipeline = Pipeline.endingAt(filter.path());
    TreePath producer = Objects.requireNonNullElse(pipeline.source(), pipeline.head());
    for (Pipeline.Stage stage : pipeline.stages()) {
      TreePath function = stage.call().argument(0);
      if (stage.operation() == StreamOperation.MAPS && function != null) {
        producer = function;
      }
    }
    TreePath code = Expressions.definition(producer);
    return yieldsNull(code)
        || Expressions.callsIn(code).stream()
            .anyMatch(
                call -> {
                  Body callee = filter.unit().index().body(call.method());
                  return callee != null
                      ? callee.results().stream()
                          .anyMatch(
                              result ->
                                  yieldsNull(result)
                                      || looksUpOptional(Call.at(result), filter.unit()))
                      : looksUpOptional(call, filter.unit());
                });
  }

  private static boolean looksUpOptional(@Nullable Call call, SourceUnit unit) {
    Operand map =
        call == null || Lookup.of(call) != Lookup.KEY ? null : Operand.of(call, Operand.RECEIVER);
    return map != null
        && Supertypes.of(unit).is(Lookup.VALUE.comparedType(map.type(), unit), OPTIONAL);
  }

  private static boolean yieldsNull(TreePath code) {
    return TreePaths.contains(
        code,
        each ->
            each.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
                && !(TreePaths.parent(each).getLeaf() instanceof BinaryTree));
  }

  /** Whether later stages deal with empty Optionals, or hand them on for other code to do so. */
  private static boolean copesWithEmpty(Call filter) {
    for (Call stage = Call.on(filter.path()); stage != null; stage = Call.on(stage.path())) {
      for (TreePath argument : stage.arguments()) {
        for (Call call : Expressions.callsIn(argument)) {
          if (call.method().owner.getQualifiedName().toString().startsWith(OPTIONAL)) {
            return COPING.contains(call.name()) || call.arity() > 0;
          }
        }
      }
      StreamOperation operation = StreamOperation.of(stage);
      if (operation == null || operation == StreamOperation.MAPS || operation.runs()) {
        return !(stage.isNamed("count")
            || stage.isNamed("findFirst")
            || stage.isNamed("findAny")
            || isMapped(filter));
      }
    }
    return !isMapped(filter);
  }

  /** Optionals that a function has just made are never null, whatever becomes of them. */
  private static boolean isMapped(Call filter) {
    return Pipeline.endingAt(filter.path()).stages().stream()
        .anyMatch(stage -> stage.call().isNamed("map"));
  }
}
