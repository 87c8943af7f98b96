package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.rules.reuse.DroppedResult;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Endless;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses the fixes for a second use. */
public final class ReuseFixes {
  private ReuseFixes() {}

  public static List<Fix> of(Reuse reuse) {
    Place subject = reuse.subject();
    TraversalGroups groups = subject == null ? null : TraversalGroups.of(reuse, subject);
    // Starting afresh would ignore the dropped stage, and that may be a filter.
    if (reuse.all().stream().anyMatch(DroppedResult::isAt)) {
      return List.of();
    }
    if (subject == null || groups == null) {
      return subject == null
          ? StoreSourceFix.of(reuse.target().variable(), reuse.body().unit()).stream().toList()
          : List.of();
    }
    boolean canCollect =
        reuse.first().kind() != Use.CLOSES
            && reuse.all().stream().noneMatch(use -> use.kind() == Use.WRITES);
    Supplier<Optional<Fix>> reopen =
        () -> FreshSourceFix.of(reuse, subject, groups, /* asSupplier= */ false);
    Supplier<Optional<Fix>> collect =
        () ->
            canCollect
                ? CollectOnceFix.of(subject, groups, reuse, SecondPass.isEvident(reuse))
                : Optional.empty();
    Supplier<Optional<Fix>> inBranch =
        () -> canCollect ? CollectInBranchFix.of(reuse, subject, groups) : Optional.empty();
    Supplier<Optional<Fix>> supply =
        () ->
            reopen.get().isPresent()
                ? Optional.empty()
                : FreshSourceFix.of(reuse, subject, groups, /* asSupplier= */ true);
    // A loop that changes the source wants to see that; two passes in a row want the same elements.
    Source source = new Source(subject.definition());
    boolean reopensFirst =
        reuse.isRepetition() || !(source.isSeenToChangeUntil(reuse.last()) || source.listsData());
    return Fix.best(
        (reopensFirst
                ? Stream.of(reopen, inBranch, collect, supply)
                : Stream.of(inBranch, collect, reopen, supply))
            .map(Supplier::get));
  }

  public static List<Fix> of(Reuse reuse, OneShot source) {
    Supplier<Optional<Fix>> inside =
        () ->
            takingInside(
                source,
                made ->
                    SecondPass.isEvident(reuse)
                        && (made.body().equals(reuse.body())
                            ? new Source(made).givesSameElementsUntil(reuse.last())
                            : isConstantAfterReturn(made, source)));
    Supplier<Optional<Fix>> collect = () -> collecting(reuse, source);
    List<Fix> fixes = Fix.best(Stream.of(inside, collect).map(Supplier::get));
    return fixes.isEmpty() && source.maker().isA(Classes.ITERABLE)
        ? StoreSourceFix.of(Variables.named(source.stored()), reuse.body().unit()).stream().toList()
        : fixes;
  }

  private static Optional<Fix> collecting(Reuse reuse, OneShot source) {
    Place subject = reuse.subject();
    Place stored = source.stored();
    boolean isEvident =
        SecondPass.isEvident(reuse)
            && reuse.all().stream().noneMatch(SecondPass::opensCursor)
            && (stored == null || !EagerReading.mayFreezeSource(stored, reuse));
    if (stored != null && !source.maker().isA(Classes.ITERABLE)) {
      return isOnlyUse(stored) && source.maker().body().equals(reuse.body())
          ? CollectOnceFix.of(stored, TraversalGroups.single(stored), reuse, isEvident)
          : Optional.empty();
    }
    TraversalGroups groups =
        subject == null || (stored != null && Endless.mayBe(stored))
            ? null
            : TraversalGroups.of(reuse, subject);
    return subject == null || groups == null
        ? Optional.empty()
        : CollectOnceFix.of(subject, groups, reuse, isEvident);
  }

  /** The fixes for an {@code Iterable} that a method returns. */
  public static List<Fix> ofResult(OneShot source) {
    Supplier<Optional<Fix>> inside =
        () -> takingInside(source, made -> isConstantAfterReturn(made, source));
    Supplier<Optional<Fix>> list = () -> asList(source);
    return Fix.best(Stream.of(inside, list).map(Supplier::get));
  }

  /**
   * A stream reads its collection late anyway, and no caller can rely on resuming it, as on an
   * iterator.
   */
  private static boolean isConstantAfterReturn(Place made, OneShot source) {
    return source.throwsOnReuse()
        && new Source(made).givesSameElementsUntil(source.maker())
        && new Source(made).isWhollyLazy();
  }

  /** A list is an {@code Iterable}, and can stand where {@code stream::iterator} stood. */
  private static Optional<Fix> asList(OneShot source) {
    Place stream = source.stored();
    Place maker = source.maker();
    if (stream == null
        || !stream.isA(Classes.STREAM)
        || !maker.isMethodReference()
        || Endless.mayBe(stream)
        || !Classes.is(maker.type(), Classes.ITERABLE)
        || !ElementTypes.areSame(stream, maker)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(maker);
    return fix.replace(stream.end(), maker.end(), fix.toList())
        .build(CollectOnceFix.TITLE, Grade.SUGGESTED);
  }

  /** Moves the making of the iterator or stream into the function that hands it out. */
  private static Optional<Fix> takingInside(OneShot source, Predicate<Place> staysTheSame) {
    Place stored = source.stored();
    if (stored == null) {
      return Optional.empty();
    }
    VarSymbol local = stored.local();
    Place value = local == null ? stored : stored.unit().onlyValue(local);
    if (value == null
        || (local != null && !isOnlyUse(stored))
        || !new Source(value).canStandAt(stored)
        || !Lambdas.canHold(value)
        || new Source(value).takesSnapshot()) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(stored);
    if (source.maker().tree() instanceof MemberReferenceTree reference) {
      fix.replace(
          reference,
          "() -> "
              + fix.movedTo(stored, value)
              + Layout.gapBeforeNextCall(value)
              + "."
              + reference.getName()
              + "()");
    } else {
      fix.replace(stored, fix.movedTo(stored, value));
    }
    if (local != null) {
      fix.deleteWithComments(value.up())
          .forEach(
              comment ->
                  fix.insertBefore(
                      requireNonNullElse(source.maker().statement(), stored), comment));
    }
    return fix.build("Start afresh for each traversal", Grade.sureIf(staysTheSame.test(value)));
  }

  private static boolean isOnlyUse(Place reference) {
    VarSymbol local = reference.local();
    // An anonymous iterator that uses it in hasNext() and next() needs one for both.
    return local != null
        && reference.unit().uses(local).size() == 1
        && !Access.HAS_NEXT.matches(Call.on(reference));
  }
}
