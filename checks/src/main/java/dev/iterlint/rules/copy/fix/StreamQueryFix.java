package dev.iterlint.rules.copy.fix;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.NeverNull;
import dev.iterlint.model.Purity;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.SizeQuery;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Pipeline;
import java.util.Optional;

/** Asks a stream itself for its size, for whether it is empty, or for one element. */
public final class StreamQueryFix {
  private final Collected collected;
  private final Temporary temporary;
  private final SourceUnit unit;

  public StreamQueryFix(Collected collected, Temporary temporary, SourceUnit unit) {
    this.collected = collected;
    this.temporary = temporary;
    this.unit = unit;
  }

  public Optional<StreamRewrite> fuse() {
    TreePath use = temporary.use();
    SizeQuery query = SizeQuery.on(use);
    if (query != null) {
      Optional<StreamRewrite> search = query.asksIfEmpty() ? emptiness(query) : Optional.empty();
      return search.or(() -> query.isSize() ? count(query.size()) : Optional.empty());
    }
    Call call = Call.on(use);
    return call != null && !call.isReference() && Access.HAS_KEY.describes(call)
        ? contains(call)
        : Optional.empty();
  }

  private Optional<StreamRewrite> count(TreePath size) {
    // Without a stage that hides the size, count() does not run the pipeline at all.
    boolean runsAllStages = collected.hasStage("filter") && collected.losesNoNullCheck();
    if (isStatement(size) || !(runsAllStages || collected.canStopEarly())) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String count = collected.copying().dropsDuplicates() ? "distinct().count()" : "count()";
    if (collected.copying().dropsDuplicates() && !isDistinctByEquals()) {
      return Optional.empty();
    }
    fix.replace(size, "(int) " + collected.continued(collected.stream(), count, fix));
    return fusion("for its size", fix, "Use count()");
  }

  /** A stream trusts a sorted or distinct source to know its duplicates; a mapped one does not. */
  private boolean isDistinctByEquals() {
    Pipeline pipeline = Pipeline.endingAt(collected.stream());
    TreePath source = pipeline.source();
    return !collected.hasStage("sorted")
        && (collected.hasStage("map")
            || (source != null && (ElementTypes.isArray(source) || isA(source, Classes.LIST))));
  }

  private Optional<StreamRewrite> emptiness(SizeQuery query) {
    if (isStatement(query.whole()) || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String match = query.isTrueWhenEmpty() ? "noneMatch" : "anyMatch";
    TreePath stream = collected.stream();
    Call last = Call.at(stream);
    String search;
    if (last != null && last.isNamed("filter") && last.receiver() != null) {
      Tree select = ((MethodInvocationTree) last.tree()).getMethodSelect();
      int end = unit.end(select);
      search =
          unit.text().substring(unit.start(select), end - "filter".length())
              + match
              + unit.text().substring(end, unit.end(last.tree()));
    } else {
      String call = match + "(" + fix.freshName("element") + " -> true)";
      search = collected.continued(stream, call, fix);
    }
    fix.replace(query.whole(), search);
    return fusion("to see whether it is empty", fix, "Use " + match + "()");
  }

  private Optional<StreamRewrite> contains(Call call) {
    TreePath wanted = requireNonNull(call.argument(0));
    Call collector = Call.at(collected.call().argument(0));
    boolean failsOnNull = collector != null && collector.isNamed("toUnmodifiableList");
    if (isStatement(call.path())
        || !isFixed(wanted)
        || !Lambdas.canHold(wanted)
        || (failsOnNull && !NeverNull.value(wanted))
        || (collected.copying().dropsDuplicates() && !hashesByValue(wanted))
        || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String test;
    if (constValue(wanted.getLeaf()) instanceof String) {
      test = fix.operand(wanted) + "::equals";
    } else {
      String element = fix.freshName("element");
      String arguments = fix.source(wanted) + ", " + element;
      test = element + " -> " + fix.type("java.util.Objects") + ".equals(" + arguments + ")";
    }
    fix.replace(
        call.tree(), collected.continued(collected.stream(), "anyMatch(" + test + ")", fix));
    return fusion("for one contains()", fix, "Use anyMatch()");
  }

  /** A hash set misses an equal element whose class has no matching {@code hashCode}. */
  private static boolean hashesByValue(TreePath wanted) {
    return Purity.isValue(typeOf(wanted));
  }

  /** Whether an expression has the same value, at no risk, whenever a pipeline gets to it. */
  static boolean isFixed(TreePath expression) {
    Footprint footprint = Footprint.of(expression);
    return footprint.isPure() && footprint.isIsolated(expression.getLeaf());
  }

  private static boolean isStatement(TreePath expression) {
    Tree user = expression.getParentPath().getLeaf();
    return user instanceof ExpressionStatementTree
        || (user instanceof LambdaExpressionTree && !returnsValue(expression.getParentPath()));
  }

  private static boolean returnsValue(TreePath lambda) {
    Type type = getType(lambda.getLeaf());
    return type != null
        && type.tsym
            .getQualifiedName()
            .toString()
            .matches("java\\.util\\.function\\.(?!.*Consumer).*");
  }

  private Optional<StreamRewrite> fusion(String purpose, FixBuilder fix, String title) {
    String place = " on line " + unit.line(temporary.use());
    return StreamRewrite.of(purpose + place, temporary.use(), fix, title);
  }
}
