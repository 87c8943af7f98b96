package dev.iterlint.rules.copy.fix;

import static java.util.Objects.requireNonNull;

import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.NeverNull;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.SizeQuery;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import java.util.Optional;

/** Asks a stream itself for its size, for whether it is empty, or for one element. */
public record StreamQueryFix(Collected collected, Temporary temporary) {
  public Optional<StreamRewrite> fuse() {
    Place use = temporary.use();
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

  private Optional<StreamRewrite> count(Place size) {
    // Without a stage that hides the size, count() does not run the pipeline at all.
    boolean runsAllStages = collected.hasStage(Role.FILTER) && collected.losesNoNullCheck();
    if (size.isDiscarded() || !(runsAllStages || collected.canStopEarly())) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String count = collected.copying().dropsDuplicates() ? "distinct().count()" : "count()";
    if (collected.copying().dropsDuplicates() && !isDistinctByEquals()) {
      return Optional.empty();
    }
    fix.replace(size, "(int) " + collected.continued(count, fix));
    return rewrite("for its size", fix, "Use count()");
  }

  /** A stream trusts a sorted or distinct source to know its duplicates; a mapped one does not. */
  private boolean isDistinctByEquals() {
    Pipeline pipeline = Pipeline.endingAt(collected.stream());
    Place source = pipeline.source();
    return !collected.hasStage(Role.SORTED)
        && (collected.hasStage(Role.MAP_EACH)
            || (source != null && (source.isArray() || source.isA(Classes.LIST))));
  }

  private Optional<StreamRewrite> emptiness(Place test, boolean isTrueWhenEmpty) {
    if (test.isDiscarded() || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String match = isTrueWhenEmpty ? "noneMatch" : "anyMatch";
    Place stream = collected.stream();
    Call last = Call.at(stream);
    String search;
    if (Role.FILTER.matches(last) && last.receiver() != null) {
      int end = last.unit().end(last.select()) - last.path().start();
      String filter = fix.source(last.path());
      search = filter.substring(0, end - last.name().length()) + match + filter.substring(end);
    } else {
      search = collected.continued(match + "(" + fix.freshName("element") + " -> true)", fix);
    }
    fix.replace(test, search);
    return rewrite("to see whether it is empty", fix, "Use " + match + "()");
  }

  private Optional<StreamRewrite> contains(Call call) {
    Place wanted = requireNonNull(call.argument(0));
    boolean failsOnNull = Role.TO_UNMODIFIABLE_LIST.matches(Call.at(collected.call().argument(0)));
    if (call.path().isDiscarded()
        || !isFixed(wanted)
        || !Lambdas.canHold(wanted)
        || (failsOnNull && !NeverNull.value(wanted))
        || (collected.copying().dropsDuplicates() && !hashesByValue(wanted))
        || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String test;
    if (wanted.constant() instanceof String) {
      test = fix.operand(wanted) + "::equals";
    } else {
      String element = fix.freshName("element");
      String arguments = fix.source(wanted) + ", " + element;
      test = element + " -> " + fix.type(Classes.OBJECTS) + ".equals(" + arguments + ")";
    }
    fix.replace(call.tree(), collected.continued("anyMatch(" + test + ")", fix));
    return rewrite("for one contains()", fix, "Use anyMatch()");
  }

  /** A hash set misses an equal element whose class has no matching {@code hashCode}. */
  private static boolean hashesByValue(Place wanted) {
    return Purity.isValue(wanted.type());
  }

  /** Whether an expression has the same value, at no risk, whenever a pipeline gets to it. */
  static boolean isFixed(Place expression) {
    Footprint footprint = Footprint.of(expression);
    return footprint.isPure() && footprint.isIsolated(expression);
  }

  private Optional<StreamRewrite> rewrite(String purpose, FixBuilder fix, String title) {
    String place = " on line " + temporary.use().line();
    return StreamRewrite.of(purpose + place, temporary.use(), fix, title);
  }
}
