package dev.iterlint.generated;

import java.util.List;
import java.util.function.Function;

/**
 * A program with one mistake, and what its author meant.
 *
 * @param references one correct program for each reasonable reading. Where two of them disagree, no
 *     fix can match both, so the mistake has to be left alone.
 */
record Pair(Theme theme, String variation, String mistaken, List<String> references) {
  static final String CLASS_NAME = "Program";

  enum Theme {
    CURRENT_REMOVALS(CurrentRemovals::write),
    POSITIONS(Positions::write),
    WORKLISTS(Worklists::write),
    OTHER_ELEMENTS(OtherElements::write),
    SECOND_USES(SecondUses::write),
    DROPPED_STAGES(DroppedStages::write),
    LOST_WRITES(LostWrites::write),
    DOUBLE_NEXTS(DoubleNexts::write);

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods hold no state.
    private final Function<Draft, String> body;

    Theme(Function<Draft, String> body) {
      this.body = body;
    }
  }

  static Pair of(long seed) {
    Theme theme = Theme.values()[Math.floorMod(seed, Theme.values().length)];
    Draft draft = new Draft(seed);
    List<String> versions = draft.versions(theme.body.apply(draft));
    return new Pair(
        theme, draft.variation(), versions.get(0), versions.subList(1, versions.size()));
  }
}
