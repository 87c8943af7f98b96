package dev.iterlint.rules.copy.quiet;

import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;

/**
 * The code from the copy to the end of its traversal is not proved to leave the source alone.
 *
 * <pre>{@code
 * for (Runnable listener : new ArrayList<>(listeners)) {
 *   listener.run();
 * }
 * }</pre>
 */
public final class SourceMayChange {
  private SourceMayChange() {}

  public static boolean applies(Copy copy, SingleTraversal traversal, Footprint during) {
    return !during.leavesAlone(Ownership.of(copy.source()), traversal.last())
        || !copy.temporary().canMove(copy.source());
  }
}
