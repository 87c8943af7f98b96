package dev.iterlint.traversal;

import static java.util.Objects.requireNonNull;

import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A loop that runs while an iterator or enumeration has more.
 *
 * @param alone whether that is the loop's only condition
 */
public record IteratorLoop(Place path, Place iterator, boolean alone) {
  public static @Nullable IteratorLoop at(Place loop) {
    Call test = testOf(loop);
    return Access.HAS_NEXT.matches(test)
        ? new IteratorLoop(loop, requireNonNull(test.receiver()), loop.loopTests().size() == 1)
        : null;
  }

  /** The {@code hasNext()} or {@code tryAdvance} that keeps a loop going. */
  public static @Nullable Call testOf(Place loop) {
    for (Place test : loop.loopTests()) {
      Call call = Call.at(test);
      if ((Access.HAS_NEXT.matches(call) || Role.TRY_ADVANCE.matches(call))
          && call.receiver() != null) {
        return call;
      }
    }
    return null;
  }

  /** The collection that an iterator was taken from, if that can be seen. */
  public static @Nullable Place collectionOf(Place iterator) {
    Call opener = Call.at(iterator.definition());
    return opener != null && View.of(opener) == View.CURSOR ? opener.receiver() : null;
  }

  public Place body() {
    return path.loopBody();
  }

  /** The calls in the body that take an element from the iterator. */
  public List<Place> nextCalls() {
    AccessPath cursor = Identity.of(iterator);
    return body()
        .find(
            each -> {
              Call call = Call.invocationAt(each);
              return Access.NEXT.matches(call) && cursor.equals(Identity.receiver(call));
            });
  }
}
