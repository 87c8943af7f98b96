package dev.iterlint.rules.reuse;

import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The expressions by which a body names an iterator, a stream or a source of them. */
public final class References {
  private References() {}

  /** The references by which a use gets to its target: at its site, then in aliases. */
  public static List<Place> leadingTo(Effect<Use> use) {
    List<Place> found = new ArrayList<>();
    Place site = use.site();
    Place head =
        site.isForEach() ? site.iterated() : requireNonNullElse(site.loopCondition(), site);
    collect(head, use.target(), new HashSet<>(), found);
    return found;
  }

  private static boolean collect(
      Place code, AccessPath target, Set<VarSymbol> seen, List<Place> found) {
    int before = found.size();
    for (Place path : code.find(Place::namesValue)) {
      VarSymbol local = path.variable();
      Place value = code.unit().onlyValue(local);
      int position = found.size();
      boolean denotes = denotes(path, target);
      boolean leadsThere =
          value != null
              && local != null
              && (denotes || SingleUse.of(path) != null || CalleeRun.isFunction(path))
              && seen.add(local)
              && collect(value, target, seen, found);
      if (denotes || (leadsThere && SingleUse.of(path) == SingleUse.CURSOR)) {
        found.add(position, path);
      }
    }
    return found.size() > before;
  }

  /** Whether two references name the same local, or else have the same access path. */
  public static boolean areAlike(Place one, Place other) {
    VarSymbol local = one.local();
    return (local != null || other.local() != null)
        ? Objects.equals(local, other.local())
        : Identity.of(one).equals(Identity.of(other));
  }

  /** All the references in a body that are like this one, those in its lambdas included. */
  public static List<Place> like(Place reference, Body body) {
    VarSymbol local = reference.local();
    return local != null
        ? body.unit().uses(local)
        : body.code().find(path -> path.namesValue() && areAlike(reference, path));
  }

  private static boolean denotes(Place path, AccessPath target) {
    // The call that makes an iterator is its definition, not a reference to it.
    return Identity.of(path).equals(target) && target.last().site() != path.tree();
  }
}
