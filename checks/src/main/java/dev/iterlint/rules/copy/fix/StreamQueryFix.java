package dev.iterlint.rules.copy.fix;

import static java.util.Objects.requireNonNull;

import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Nouns;
import dev.iterlint.fix.Numbers;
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
          query.test() != null ? emptiness(query, query.test()) : Optional.empty();
      return search.or(() -> query.size() != null ? count(query.size()) : Optional.empty());
    }
    Call call = Call.on(use);
    return call != null && !call.isReference() && Access.HAS_KEY.matches(call)
        ? contains(call)
        : Optional.empty();
  }

  private Optional<StreamRewrite> count(Place size) {
    // distinct().count() would only build the same set again.
    if (size.isDiscarded()
        || collected.copying().dropsDuplicates()
        || !(countRunsAllStages() || collected.canStopEarly())) {
      return Optional.empty();
    }
    Answer answer = new Answer(collected, temporary, size);
    FixBuilder fix = answer.startFix();
    boolean needsInt = Numbers.widthMattersAt(size);
    answer.write(
        (needsInt ? "(int) " : "") + collected.continued("count()", fix),
        needsInt ? "int" : "long",
        () -> fix.freshName(Nouns.singular(Nouns.withoutKind(answer.oldName())) + "Count"),
        "",
        fix);
    return rewrite("for its size", fix, "Use count()", Grade.SURE);
  }

  /**
   * Without a stage that hides the size, count() does not run the pipeline at all. In parallel, a
   * stage with state makes the size known again.
   */
  private boolean countRunsAllStages() {
    Pipeline pipeline = Pipeline.endingAt(collected.stream());
    boolean endsInFilter = Role.FILTER.matches(Call.at(collected.stream()));
    return (endsInFilter || (pipeline.has(Role.FILTER) && pipeline.isSequential()))
        && collected.losesNoNullCheck();
  }

  private Optional<StreamRewrite> emptiness(SizeQuery query, Place test) {
    // The list is needless if count() can do without it, but only a proof lets a search stop early.
    boolean isProved = collected.canStopEarly();
    boolean isLikely =
        query.size() != null
            && countRunsAllStages()
            && Footprint.seemsRepeatable(collected.call().path())
            && !Footprint.presumed(collected.call().path()).mayThrow();
    if (test.isDiscarded() || !(isProved || isLikely) || collected.hasStage(Role.SORTED)) {
      return Optional.empty();
    }
    Answer answer = new Answer(collected, temporary, test);
    FixBuilder fix = answer.startFix();
    String match = query.isTrueWhenEmpty() && !answer.keepsLocal() ? "noneMatch" : "anyMatch";
    Call last = Call.at(collected.stream());
    String search;
    if (Role.FILTER.matches(last) && last.receiver() != null) {
      int end = last.unit().end(last.select()) - last.path().start();
      String filter = fix.source(last.path());
      search = filter.substring(0, end - last.name().length()) + match + filter.substring(end);
    } else {
      search = collected.continued(match + "(" + fix.freshName("element") + " -> true)", fix);
    }
    answer.write(
        search,
        "boolean",
        () -> fix.freshName(Nouns.compound("has", Nouns.withoutKind(answer.oldName()))),
        query.isTrueWhenEmpty() ? "!" : "",
        fix);
    return rewrite(
        "to see whether it is empty", fix, "Use " + match + "()", Grade.sureIf(isProved));
  }

  private Optional<StreamRewrite> contains(Call call) {
    Place wanted = requireNonNull(call.argument(0));
    Answer answer = new Answer(collected, temporary, call.path());
    boolean failsOnNull = Role.TO_UNMODIFIABLE_LIST.matches(Call.at(collected.call().argument(0)));
    if (call.path().isDiscarded()
        || !Answer.isFixed(wanted)
        || !Lambdas.canHold(wanted)
        || (failsOnNull && !NeverNull.value(wanted))
        || (collected.copying().dropsDuplicates() && !hashesByValue(wanted))
        || !collected.canStopEarly()) {
      return Optional.empty();
    }
    FixBuilder fix = answer.startFix();
    String test;
    if (wanted.constant() instanceof String) {
      test = fix.operand(wanted) + "::equals";
    } else {
      String element = fix.freshName(Nouns.oneOf(temporary.use(), wanted.type()), "each");
      String arguments = fix.source(wanted) + ", " + element;
      test = element + " -> " + fix.type(Classes.OBJECTS) + ".equals(" + arguments + ")";
    }
    fix.replace(call.path(), answer.ending("anyMatch(" + test + ")", fix));
    return rewrite("for one contains()", fix, "Use anyMatch()", Grade.SURE);
  }

  /** A hash set misses an equal element whose class has no matching {@code hashCode}. */
  private static boolean hashesByValue(Place wanted) {
    return Purity.isValue(wanted.type());
  }

  private Optional<StreamRewrite> rewrite(
      String purpose, FixBuilder fix, String title, Grade grade) {
    String place = " on line " + temporary.use().line();
    return StreamRewrite.of(purpose + place, temporary.use(), fix.build(title, grade));
  }
}
