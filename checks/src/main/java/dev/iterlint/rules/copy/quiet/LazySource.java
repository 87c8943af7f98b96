package dev.iterlint.rules.copy.quiet;

import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Branches;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;

/**
 * Reading the source may run code, all of which the copy runs first and in full.
 *
 * <pre>{@code
 * for (String line : Lists.newArrayList(lines)) {
 *   out.append(line);
 * }
 * }</pre>
 */
public final class LazySource {
  private LazySource() {}

  public static boolean applies(Copy copy, SingleTraversal traversal, Footprint during) {
    return Ownership.of(copy.source()).kind() == Ownership.Kind.COMPUTED
        || (mayBe(copy.source())
            && (traversal.stopsEarly()
                || !copy.temporary().isCertain()
                || !during.isIsolated(traversal.last())
                || Branches.isInTry(copy.temporary().use())));
  }

  /** Whether the source is a lazy view or no collection, or may be one of the file's views. */
  public static boolean mayBe(Place source) {
    SourceUnit unit = source.unit();
    Ownership owned = Ownership.of(source);
    if (owned.kind() != Ownership.Kind.PARAMETER && owned.kind() != Ownership.Kind.UNKNOWN) {
      return owned.kind() == Ownership.Kind.COMPUTED;
    }
    return !owned.type().hasTag(TypeTag.ARRAY)
        && (!unit.isA(owned.type(), Classes.COLLECTION, Classes.MAP)
            || View.TABLE.callsIn(unit).stream()
                .anyMatch(call -> View.isComputed(View.of(Call.at(call)))));
  }
}
