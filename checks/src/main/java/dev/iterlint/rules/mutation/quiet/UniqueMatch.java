package dev.iterlint.rules.mutation.quiet;

import com.sun.source.tree.MemberSelectTree;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import java.util.ArrayList;
import java.util.List;

/**
 * A loop that only removes one particular object loses nothing by skipping the element after it.
 *
 * <pre>{@code
 * if (users.get(i).id == id) {
 *   users.remove(i);
 * }
 * }</pre>
 */
public final class UniqueMatch {
  private UniqueMatch() {}

  public static boolean applies(Effect<Change> removal, IndexLoop loop) {
    List<Place> body = new ArrayList<>(loop.body().statements());
    body.removeIf(Place::isDeclaration);
    return body.size() == 1
        && body.get(0).onlyBranch() != null
        && Guard.between(removal.site(), loop.body()).stream()
            .anyMatch(guard -> guard.answer() && singlesOut(guard));
  }

  /** Whether the guard compares two objects by identity, by an id, or by the same member. */
  private static boolean singlesOut(Guard guard) {
    List<Place> sides = guard.equalSides();
    Call call = Call.at(guard.test());
    if (sides.size() != 2 || (call != null && !Naming.EQUALS.matches(call))) {
      return false;
    }
    String member = memberRead(sides.get(0));
    String other = memberRead(sides.get(1));
    return (call == null && sides.stream().allMatch(UniqueMatch::hasIdentity))
        || Naming.ID.matches(member)
        || Naming.ID.matches(other)
        || (!member.isEmpty()
            && member.equals(other)
            && !sides.stream().allMatch(UniqueMatch::isInElement));
  }

  /** Two elements with equal members are duplicates, of which there can be a run. */
  private static boolean isInElement(Place side) {
    return Identity.of(side).links().stream()
        .anyMatch(link -> link.kind() == AccessPath.Kind.ELEMENT);
  }

  private static boolean hasIdentity(Place side) {
    return !side.isNull()
        && memberRead(side).isEmpty()
        && !side.unit().types().unboxedTypeOrType(side.type()).isPrimitive()
        && !side.isA(Classes.STRING, Classes.ENUM);
  }

  /** The name of the field or getter that an expression reads from another object, or nothing. */
  private static String memberRead(Place side) {
    Call call = Call.at(side);
    if (call != null) {
      return Callees.mayBeGetter(call) && call.receiver() != null ? call.name() : "";
    }
    return side.bare().tree() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : "";
  }
}
