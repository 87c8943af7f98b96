package dev.iterlint.rules.reuse;

import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.syntax.Body;
import java.util.List;

/** Finds the streams that are operated on after they were linked, consumed or closed. */
final class SpentStreamFinder extends ReuseFinder {
  SpentStreamFinder(Body body) {
    super(body);
  }

  @Override
  boolean usesUp(Effect<Use> use, List<Effect<Use>> all) {
    return use.kind() == Use.SPENDS || use.kind() == Use.CLOSES;
  }

  @Override
  boolean needsFresh(Effect<Use> use) {
    return use.kind() == Use.SPENDS || use.kind() == Use.RETURNS;
  }

  @Override
  boolean spendsAtOnce(Effect<Use> use) {
    return true;
  }
}
