package dev.iterlint.rules.reuse.fix;

import dev.iterlint.effects.Use;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.reuse.DroppedResult;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/** Whether the later uses of a spent object evidently want all of its elements once more. */
final class SecondPass {
  private SecondPass() {}

  static boolean isEvident(Reuse reuse) {
    // A search that is repeated may be meant to go on from its last match.
    boolean maySeek = reuse.isRepetition() && reuse.first().kind() == Use.SEARCHES;
    return !maySeek
        && reuse.later().stream().noneMatch(use -> use.kind() == Use.ADVANCES)
        && reuse.all().stream().noneMatch(DroppedResult::mayBeAt)
        && !mayBeTakenForAnother(reuse)
        && !mayMeanTheRest(reuse);
  }

  /** After {@code limit(n)}, a stream that does not skip may be meant to hold what is left. */
  private static boolean mayMeanTheRest(Reuse reuse) {
    Place site = reuse.first().origin().site();
    boolean takesPart =
        StreamOperation.TRUNCATES.matches(Call.at(site))
            || (Role.FIND.matches(Call.at(site))
                && !Role.IS_PRESENT.matches(Call.on(site))
                && !Role.IS_ABSENT.matches(Call.on(site)));
    return takesPart
        && reuse.later().stream().noneMatch(use -> Role.SKIP.matches(Call.at(use.origin().site())));
  }

  /** Another stream or iterator of the same type that nothing reads was probably the one meant. */
  private static boolean mayBeTakenForAnother(Reuse reuse) {
    Place subject = reuse.subject();
    return subject != null
        && reuse
            .body()
            .path()
            .contains(
                each ->
                    each.isDeclaration()
                        && each.unit().haveSameErasure(each.declared().type, subject.type())
                        && each.unit().uses(each.declared()).stream()
                            .allMatch(TraversalGroups::isNeutral));
  }
}
