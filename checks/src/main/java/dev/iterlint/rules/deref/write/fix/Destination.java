package dev.iterlint.rules.deref.write.fix;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Type;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/** Whether, and as what, the value of an element's variable can be stored in a container. */
final class Destination {
  private final ElementVariable variable;
  private final SourceUnit unit;

  Destination(ElementVariable variable, SourceUnit unit) {
    this.variable = variable;
    this.unit = unit;
  }

  @Nullable Place mapBehind(Place collection) {
    Call view = Call.at(collection);
    Place map = view != null && View.of(view) == View.VALUES ? view.receiver() : null;
    return map != null && map.isA(Classes.MAP) ? map : null;
  }

  /** Whether the variable's value can be stored there, and someone will see it. */
  boolean accepts(Place container) {
    Type stored = storedType(container);
    Type own = variable.symbol().type;
    if (stored == null
        || stored instanceof Type.CapturedType
        || !unit.types()
            .isSameType(unit.types().boxedTypeOrType(own), unit.types().boxedTypeOrType(stored))) {
      return false;
    }
    AccessPath ref = Identity.of(container);
    boolean isTemporary = Call.at(container) != null && ref.root().kind() == AccessPath.Kind.RESULT;
    Traversal entries = container.isA(Classes.ENTRY) ? Traversal.thatBinds(container) : null;
    Place owner = entries == null ? container : entries.source();
    return !isTemporary
        && !Identity.of(owner).hasView(View.READ_ONLY, View.TRANSFORMED, View.FILTERED)
        && Origins.of(owner).sources().stream()
            .noneMatch(origin -> Trait.IMMUTABLE.isShownBy(origin))
        && !Trait.IMMUTABLE.isShownBy(owner);
  }

  private static @Nullable Type storedType(Place container) {
    return container.isA(Classes.ENTRY)
        ? Supertypes.of(container.unit()).argument(container.type(), Classes.ENTRY, 1)
        : Iterables.getLast(ElementTypes.of(container), null);
  }
}
