package dev.iterlint.rules.deref.holder;

import static java.util.stream.Collectors.joining;

import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Grade;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.rules.deref.holder.fix.CompareContentFix;
import dev.iterlint.rules.deref.holder.fix.RemoveCurrentFix;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reports a holder that is compared with something of its content's type, or the reverse. */
final class HolderMismatchFinder {
  private HolderMismatchFinder() {}

  static Finding of(Comparison comparison) {
    Optional<Fix> removal = RemoveCurrentFix.of(comparison);
    if (removal.isPresent()) {
      String advice = "; remove the current element through the traversal";
      return Finding.at(comparison.call().path(), comparison.describe() + advice).withFix(removal);
    }
    Place holder = needlesslyUnwrapped(comparison);
    if (holder != null) {
      CallRewrite rewrite = new CallRewrite(comparison.call(), Grade.SUGGESTED);
      return comparison.finding(
          holder.quote() + " itself was meant",
          rewrite.replace(comparison.given(), rewrite.fix().source(holder), "Drop the accessor"));
    }
    TypeFit fit = TypeFit.of(comparison.unit());

    for (Comparison way : comparison.bothWays()) {
      List<Content> contents = fit.contentsFitting(way.given().type(), way.wanted());
      if (!contents.isEmpty()) {
        String meant =
            switch (contents.get(0).kind()) {
              case CURSOR -> "the element that it gives";
              case OPTIONAL -> "its content";
              case PART, NULLABLE, AWAITED -> "its " + accessors(contents);
            };
        return way.finding(
            "use " + meant,
            forEach(
                contents,
                way.given().mayBeNull()
                    || MeantContent.mayBePosition(way)
                    || !MeantContent.isEvident(contents.get(0), way),
                comparison,
                (fix, content) -> fix.unwrap(way, content)));
      }
    }
    List<Content> contents = fit.contentsFitting(comparison.wanted(), comparison.given().type());
    return comparison.finding(
        "compare it with their " + accessors(contents),
        forEach(
            contents,
            MeantContent.mayBeDeeperIn(
                    comparison.wanted(), comparison.given().type(), comparison.unit())
                || MeantContent.mayNormalize(comparison.wanted(), comparison.unit())
                || (comparison.removes()
                    && !comparison
                        .unit()
                        .isA(comparison.wanted(), Classes.ENTRY, Classes.OPTIONAL)),
            comparison,
            CompareContentFix::searchContents));
  }

  /** A fix for each content that fits, which is sure if there is just one and no other doubt. */
  private static List<Fix> forEach(
      List<Content> contents,
      boolean isInDoubt,
      Comparison comparison,
      BiFunction<CompareContentFix, Content, Optional<Fix>> repair) {
    Grade grade = Grade.sureIf(contents.size() == 1 && !isInDoubt);
    return Fix.best(
        contents.stream()
            .map(
                content ->
                    repair
                        .apply(new CompareContentFix(comparison, grade), content)
                        .map(
                            fix ->
                                contents.size() == 1
                                    ? fix
                                    : fix.titled("Use " + content.accessor() + "()"))));
  }

  private static String accessors(List<Content> contents) {
    return contents.stream().map(content -> content.accessor() + "()").collect(joining(" or "));
  }

  /** For {@code entry.getKey()} among entries, {@code entry}. */
  private static @Nullable Place needlesslyUnwrapped(Comparison lookup) {
    Call accessor = Call.at(lookup.given().path());
    Place holder = accessor == null || accessor.arity() > 0 ? null : accessor.receiver();
    return accessor != null
            && holder != null
            && !lookup.isEquality()
            && TypeFit.of(lookup.unit()).fitsExactly(holder.type(), lookup.wanted())
            && Content.of(holder.type(), lookup.unit()).stream()
                .anyMatch(
                    content -> content.kind() != Content.Kind.CURSOR && content.isGivenBy(accessor))
        ? holder
        : null;
  }
}
