package dev.iterlint.rules.copy.quiet;

import com.google.common.collect.Iterables;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Trait;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/**
 * The copy is a set or map, and the source may hold elements that are equal.
 *
 * <pre>{@code
 * for (String name : new LinkedHashSet<>(names)) {
 *   letters += name.length();
 * }
 * }</pre>
 */
public final class DropsDuplicates {
  private DropsDuplicates() {}

  public static boolean applies(Copy copy) {
    Origins origins = Origins.of(copy.source());
    return copy.copying().dropsDuplicates()
        && (!copy.source().isA(Classes.SET, Classes.MAP)
            || origins.anySeenIs(Trait.COMPARES_BY_IDENTITY)
            || takesComparator(copy.source())
            || (origins.anySeenIs(Trait.SORTED)
                && !Purity.isValue(
                    Iterables.getFirst(ElementTypes.of(copy.source()), copy.source().type())))
            || origins.sources().stream().anyMatch(DropsDuplicates::takesComparator));
  }

  private static boolean takesComparator(Place set) {
    Call maker = Call.at(set);
    return maker != null
        && maker.arguments().stream().anyMatch(argument -> argument.isA(Classes.COMPARATOR));
  }
}
