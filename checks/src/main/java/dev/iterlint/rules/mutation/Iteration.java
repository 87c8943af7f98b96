package dev.iterlint.rules.mutation;

import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A collection that is being read, and the element, key and value that the reading is at.
 *
 * @param source what is read, as the user wrote it
 * @param traversal the loop or callback; none for an iterator or sublist that is used by itself
 */
public record Iteration(Place source, AccessPath traversed, @Nullable Traversal traversal) {
  static Iteration of(Place source, @Nullable Traversal traversal) {
    return new Iteration(source, Identity.iterated(source), traversal);
  }

  public static Iteration of(Traversal traversal) {
    return of(traversal.source(), traversal);
  }

  /** Whether the change is to this very collection, through any view. */
  public boolean isChangedBy(Effect<Change> change) {
    return change.collection().equals(traversed.backing());
  }

  public boolean isElement(@Nullable AccessPath object) {
    return !isOverPairs() && position(object) >= 0;
  }

  public boolean isKey(@Nullable AccessPath object) {
    Place taken =
        object == null || object.links().size() > 1
            ? null
            : source.unit().onlyValue(object.variable());
    // A key that this round has put in a local stays the key, whatever happens to its entry.
    if (taken != null
        && traversal != null
        && taken.isWithin(traversal.body())
        && !Identity.of(taken).equals(object)
        && isKey(Identity.of(taken))) {
      return true;
    }
    if (object == null || traversal == null || isOverPairs()) {
      return position(object) == 0;
    }
    // A stage after map() may be given the key of an entry.
    boolean overKeys =
        traversed.hasView(View.KEYS)
            || (traversal.kind() == Traversal.Kind.STAGE && traversed.hasView(View.ENTRIES));
    return (overKeys && isElement(object))
        || (traversed.hasView(View.ENTRIES) && isPartOfEntry(object) && !isValue(object));
  }

  public boolean isValue(AccessPath object) {
    if (isOverPairs()) {
      return position(object) == 1;
    }
    return traversed.hasView(View.VALUES)
        ? isElement(object)
        : isPartOfEntry(object)
            && Access.TABLE
                .names(Set.of(Access.ENTRY_VALUE))
                .contains(object.last().name().toString());
  }

  public boolean isCurrent(AccessPath object) {
    return isElement(object) || isKey(object);
  }

  /** Whether the object is the current one or is read from it, as an id is. */
  public boolean leadsTo(@Nullable AccessPath object) {
    return object != null
        && traversal != null
        && traversal.elements().stream().anyMatch(object::startsWith);
  }

  /** Whether a key or element is read from the current value, as in {@code remove(user.id())}. */
  public boolean isIdOfValue(AccessPath key, Effect<Change> change) {
    Place written = change.isDirect() ? change.call().argument(0) : null;
    Call getter = written == null ? null : Call.at(written.definition());
    boolean isRead =
        getter != null && Callees.mayBeGetter(getter) && !Classes.isLibrary(getter.method());
    AccessPath holder =
        key.holder() == null && getter != null && isRead ? Identity.receiver(getter) : key.holder();
    return holder != null && isValue(holder);
  }

  public boolean isOverPairs() {
    return traversal != null && traversal.kind() == Traversal.Kind.ENTRY_CALLBACK;
  }

  private int position(@Nullable AccessPath object) {
    return object == null || traversal == null ? -1 : traversal.elements().indexOf(object);
  }

  private boolean isPartOfEntry(AccessPath object) {
    return object.last().kind() == AccessPath.Kind.GETTER && isElement(object.holder());
  }
}
