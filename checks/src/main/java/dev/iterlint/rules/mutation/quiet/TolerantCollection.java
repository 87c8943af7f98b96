package dev.iterlint.rules.mutation.quiet;

import com.google.common.collect.ImmutableSet;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.Set;

/**
 * The collection may be of a class whose iterators do not mind a change.
 *
 * <pre>{@code
 * for (String name : concurrent) {
 *   concurrent.remove(name);
 * }
 * }</pre>
 */
public final class TolerantCollection {
  private static final ImmutableSet<String> OPENERS =
      View.TABLE.names(Set.of(View.CURSOR, View.KEYS, View.VALUES, View.ENTRIES));

  private TolerantCollection() {}

  /** The source and the changed collection are one object, so what is known of either counts. */
  public static boolean applies(Effect<Change> change, Iteration iteration) {
    Place changed = Change.targetOf(change.origin().call());
    boolean delegates = !iteration.traversed().equals(Identity.of(iteration.source()));
    return mayTolerate(iteration.source(), delegates)
        || (changed != null && mayTolerate(changed, false))
        || (change.kind() == Change.REWRITES
            && (change.target().hasView(View.OF_ARRAY, View.SUB_LIST)
                || Origins.of(iteration.source()).mayBe(Trait.REWRITES_IN_PLACE)));
  }

  /** Whether a map may let the function of {@code compute} change it. */
  public static boolean allowsReentry(Place map) {
    Origins origins = Origins.of(map);
    return origins.mayBe(Trait.COMPUTES_AT_REST)
        || (mayTolerate(map, false) && !origins.allSeenAre(Trait.LOCKS_TO_COMPUTE));
  }

  private static boolean mayTolerate(Place collection, boolean delegates) {
    Origins origins = Origins.of(collection);
    return origins.mayTolerateChanges()
        || origins.sources().stream().anyMatch(TolerantCollection::isUnseenSharedField)
        || (!delegates
            && (hasOwnTraversal(View.underlying(collection))
                || origins.sources().stream().anyMatch(TolerantCollection::hasOwnTraversal)));
  }

  /** A class outside the JDK and Guava that traverses in its own way may allow anything. */
  private static boolean hasOwnTraversal(Place collection) {
    SourceUnit unit = collection.unit();
    for (Type each = collection.type();
        each.hasTag(TypeTag.CLASS) && !Classes.isLibrary(each.tsym);
        each = unit.types().supertype(each)) {
      for (String name : OPENERS) {
        if (each.tsym.members().findFirst(unit.state().getName(name)) instanceof MethodSymbol) {
          return true;
        }
      }
    }
    return false;
  }

  /** A map or set in another file's field is often concurrent, and its initializer is unseen. */
  private static boolean isUnseenSharedField(Place source) {
    VarSymbol field = source.variable();
    return field != null
        && Variables.isField(field)
        && source.unit().declaration(field) == null
        && field.type.isInterface()
        && !source.isA(Classes.LIST);
  }
}
