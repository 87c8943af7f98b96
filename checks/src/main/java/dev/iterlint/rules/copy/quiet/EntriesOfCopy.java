package dev.iterlint.rules.copy.quiet;

import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/**
 * The entries of a map's copy write to the copy, and stay valid when the map changes.
 *
 * <pre>{@code
 * for (var entry : new LinkedHashMap<>(ages).entrySet()) {
 *   kept.add(entry);
 * }
 * }</pre>
 */
public final class EntriesOfCopy {
  private EntriesOfCopy() {}

  public static boolean applies(Copy copy, SingleTraversal traversal) {
    boolean ofCopiedMap =
        copy.source().isA(Classes.MAP) && View.of(Call.at(traversal.subject())) == View.ENTRIES;
    if (!ofCopiedMap && !mayBeDetached(copy.source())) {
      return false;
    }
    return !traversal.path().isForEach()
        || !copy.source().unit().uses(traversal.path().loopVariable()).stream()
            .allMatch(entry -> isOnlyRead(entry, traversal));
  }

  /** An {@code EnumMap} or identity map gives a copy other entries than it gives an iterator. */
  private static boolean mayBeDetached(Place entries) {
    if (entries.isA(Classes.LIST, Classes.MAP)
        || ElementTypes.of(entries).stream()
            .noneMatch(type -> entries.unit().isA(type, Classes.ENTRY))) {
      return false;
    }
    Origins origins = Origins.of(entries);
    return origins.isOpen() || !origins.allSeenAre(Trait.STABLE_ENTRIES);
  }

  private static boolean isOnlyRead(Place entry, SingleTraversal traversal) {
    Call call = Call.on(entry);
    return call != null
        && !call.isReference()
        && Access.of(call) != null
        && entry.body().equals(traversal.path().body());
  }
}
