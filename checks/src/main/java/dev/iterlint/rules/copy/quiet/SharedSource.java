package dev.iterlint.rules.copy.quiet;

import dev.iterlint.identity.Origins;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.ThreadHints;
import dev.iterlint.syntax.Place;

/**
 * Another thread, the garbage collector or the collection's own code may change the source.
 *
 * <pre>{@code
 * for (String name : new ArrayList<>(weak.keySet())) {
 *   letters += name.length();
 * }
 * }</pre>
 */
public final class SharedSource {
  private SharedSource() {}

  public static boolean applies(Place source, Place until) {
    Origins origins = Origins.of(source);
    return origins.mayBeCustom()
        || origins.anySeenIs(Trait.WEAK)
        || ThreadHints.mayBeConcurrent(source, until);
  }
}
