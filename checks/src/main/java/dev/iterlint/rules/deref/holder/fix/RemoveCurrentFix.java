package dev.iterlint.rules.deref.holder.fix;

import static java.util.Objects.requireNonNull;

import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.holder.NextResult;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IteratorLoop;
import dev.iterlint.traversal.Traversal;
import java.util.Optional;

/** Repairs the removal of a loop's own iterator or entry from what the loop walks. */
public final class RemoveCurrentFix {
  private RemoveCurrentFix() {}

  public static Optional<Fix> of(Comparison removal) {
    Place holder = removal.given().path();
    if (holder == null || !removal.removes() || !removal.call().path().isDiscarded()) {
      return Optional.empty();
    }
    return throughIterator(removal, holder).or(() -> throughEntries(removal, holder));
  }

  private static Optional<Fix> throughIterator(Comparison removal, Place iterator) {

    IteratorLoop loop = NextResult.loopOver(iterator);
    Place source = IteratorLoop.collectionOf(iterator);
    Place call = removal.call().path();
    if (loop == null
        || source == null
        || !Identity.same(source, removal.subject().path())
        || loop.nextCalls().stream().noneMatch(next -> next.precedes(call))
        || Origins.of(source).mayBe(Trait.CONCURRENT)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(iterator);
    return fix.replace(call, fix.operand(iterator) + ".remove()")
        .build(
            "Remove through the iterator",
            Grade.sureIf(
                loop.nextCalls().size() == 1
                    && Call.allIn(loop.body()).stream().filter(Role.REMOVE::matches).count() == 1
                    && loop.path().equals(call.enclosingLoopOrLambda())
                    && Origins.of(source).isWritable()));
  }

  private static Optional<Fix> throughEntries(Comparison removal, Place entry) {
    Traversal loop = Traversal.thatBinds(entry);
    Call entries = loop == null ? null : Call.at(loop.source());
    if (loop == null
        || entries == null
        || loop.kind() != Traversal.Kind.FOR_EACH
        || View.of(entries) != View.ENTRIES
        || !Identity.same(requireNonNull(removal.subject().path()), entries.receiver())) {
      return Optional.empty();
    }
    Place test = LoopRewrite.onlyCondition(loop.body(), removal.call().path());
    return test == null || !Lambdas.canHold(loop.path())
        ? Optional.empty()
        : LoopRewrite.toRemoveIf(
            loop.path(),
            loop.source(),
            entry.variable() + " -> " + test.source(),
            "Remove with removeIf",
            Grade.SURE);
  }
}
