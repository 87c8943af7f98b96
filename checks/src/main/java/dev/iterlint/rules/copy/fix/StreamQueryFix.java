package dev.iterlint.rules.copy.fix;

import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.NeverNull;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.SizeQuery;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.traversal.Pipeline;
import java.util.Optional;

/** Asks a stream itself for its size, for whether it is empty, or for one element. */
public record StreamQueryFix(Collected collected, Temporary temporary) {

  public Optional<StreamRewrite> fuse() {
    TreePath use = temporary.use();
    SizeQuery query = SizeQuery.on(use);
    if (query != null) {
      Optional<StreamRewrite> search =
          query.test() != null
              ? emptiness(query.test(), query.isTrueWhenEmpty())
              : Optional.empty();
      return search.or(() -> query.size() != null ? count(query.size()) : Optional.empty());
    }
    Call call = Call.on(use);
    return call != null && !call.isReference() && Access.HAS_KEY.matches(call)
        ? contains(call)
        : Optional.empty();
  }

  private Optional<StreamRewrite> count(TreePath size) {
    // Without a stage that hides the size, count() does not run the pipeline at all.
    boolean runsAllStages = collected.hasStage(Role.FILTER) && collected.losesNoNullCheck();
    if (TreePaths.isDiscarded(size) || !(runsAllStages || collected.canStopEarly())) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String count = collected.copying().dropsDuplicates() ? "distinct().count()" : "count()";
    if (collected.copying().dropsDuplicates() && !isDistinctByEquals()) {
      return Optional.empty();
    }
    fix.replace(size, "(int) " + collected.continued(collected.stream(), count, fix));
    return rewrite("for its size", fix, "Use count()");
  }

  /** A stream trusts a sorted or distinct source to know its duplicates; a mapped one does not. */
  private boolean isDistinctByEquals() {
    Pipeline pipeline = Pipeline.endingAt(collected.stream());
    TreePath source = pipeline.source();
    return !collected.hasStage(Role.SORTED)
        && (collected.hasStage(Role.MAP_EACH)
            || (source != null && (ElementTypes.isArray(source) || isA(source, Classes.LIST))));
  }

  private Optional<StreamRewrite> emptiness(TreePath test, boolean isTrueWhenEmpty) {
    if (TreePaths.isDiscarded(test) || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String match = isTrueWhenEmpty ? "noneMatch" : "anyMatch";
    TreePath stream = collected.stream();
    Call last = Call.at(stream);
    String search;
    if (last != null && Role.FILTER.matches(last) && last.receiver() != null) {
      int end = last.unit().end(last.select()) - last.unit().start(last.tree());
      search =
          new StringBuilder(fix.source(last.tree()))
              .replace(end - last.name().length(), end, match)
              .toString();
    } else {
      search =
          collected.continued(stream, match + "(" + fix.freshName("element") + " -> true)", fix);
    }
    fix.replace(test, search);
    return rewrite("to see whether it is empty", fix, "Use " + match + "()");
  }

  private Optional<StreamRewrite> contains(Call call) {
    TreePath wanted = requireNonNull(call.argument(0));
    boolean failsOnNull = Role.TO_UNMODIFIABLE_LIST.matches(Call.at(collected.call().argument(0)));
    if (TreePaths.isDiscarded(call.path())
        || !isFixed(wanted)
        || !Lambdas.canHold(wanted)
        || (failsOnNull && !NeverNull.value(wanted))
        || (collected.copying().dropsDuplicates() && !hashesByValue(wanted))
        || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String test;
    if (TreePaths.constant(wanted) instanceof String) {
      test = fix.operand(wanted) + "::equals";
    } else {
      String element = fix.freshName("element");
      String arguments = fix.source(wanted) + ", " + element;
      test = element + " -> " + fix.type(Classes.OBJECTS) + ".equals(" + arguments + ")";
    }
    fix.replace(
        call.tree(), collected.continued(collected.stream(), "anyMatch(" + test + ")", fix));
    return rewrite("for one contains()", fix, "Use anyMatch()");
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

  private Optional<StreamRewrite> rewrite(String purpose, FixBuilder fix, String title) {
    String place = " on line " + collected.call().unit().line(temporary.use());
    return StreamRewrite.of(purpose + place, temporary.use(), fix, title);
  }
}
