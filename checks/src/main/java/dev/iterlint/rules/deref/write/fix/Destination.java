package dev.iterlint.rules.deref.write.fix;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Type;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.IteratorLoop;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/** Whether the value of an element's variable can be stored in a container. */
final class Destination {
  private Destination() {}

  static @Nullable Place mapOf(Place collection) {
    Place map = View.of(Call.at(collection)) == View.VALUES ? Call.receiverAt(collection) : null;
    return map != null && map.isA(Classes.MAP) ? map : null;
  }

  /** Whether the variable's value can be stored there, and someone will see it. */
  static boolean accepts(Place container, ElementVariable variable) {
    SourceUnit unit = container.unit();
    Type stored = storedType(container);
    Type own = variable.symbol().type;
    if (stored == null
        || stored instanceof Type.CapturedType
        || !unit.types()
            .isSameType(unit.types().boxedTypeOrType(own), unit.types().boxedTypeOrType(stored))) {
      return false;
    }
    AccessPath object = Identity.of(container);
    boolean isTemporary =
        Call.at(container) != null && object.root().kind() == AccessPath.Kind.RESULT;
    Place owner = ownerOf(container);
    return !isTemporary
        && !Identity.of(owner).hasView(View.READ_ONLY, View.TRANSFORMED, View.FILTERED)
        && !Origins.of(owner).anySeenIs(Trait.IMMUTABLE);
  }

  /**
   * {@code replaceAll} counts as a change for the sublists and iterators of an {@code ArrayList}.
   */
  static boolean hasLiveView(Place list) {
    return list.isA(Classes.LIST)
        && (Traversal.around(list).stream()
                .anyMatch(outer -> Identity.same(list, outer.collection()))
            || (!Ownership.of(list).isFresh() && IterationCode.repeats(list.body().path()))
            || View.TABLE.callsIn(list.unit()).stream()
                .filter(view -> !view.isWithin(list))
                .anyMatch(view -> mayGoStale(view, list)));
  }

  private static boolean mayGoStale(Place view, Place list) {
    Call maker = Call.at(view);
    boolean isWindow = View.of(maker) == View.SUB_LIST || Role.PARTITION.matches(maker);
    return (isWindow || View.of(maker) == View.CURSOR)
        && (Identity.of(view).backing().equals(Identity.of(list).backing())
            || (isWindow && !view.body().equals(list.body())));
  }

  /** The collection behind an entry or an iterator, as far as that can be seen. */
  static Place ownerOf(Place container) {
    Traversal entries = container.isA(Classes.ENTRY) ? Traversal.thatBinds(container) : null;
    Place source = entries == null ? container : entries.source();
    return requireNonNullElse(IteratorLoop.collectionOf(source), source);
  }

  private static @Nullable Type storedType(Place container) {
    return container.isA(Classes.ENTRY)
        ? container.unit().typeArgument(container.type(), Classes.ENTRY, 1)
        : Iterables.getLast(ElementTypes.of(container), null);
  }
}
