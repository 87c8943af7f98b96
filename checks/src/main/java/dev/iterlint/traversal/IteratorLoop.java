package dev.iterlint.traversal;

import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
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
    Place condition = loop.loopCondition();
    List<Place> tests = condition == null ? List.of() : condition.conjuncts();
    for (Place test : tests) {
      Call call = Call.at(test);
      Place iterator = call != null && Access.HAS_NEXT.matches(call) ? call.receiver() : null;
      if (iterator != null) {
        return new IteratorLoop(loop, iterator, tests.size() == 1);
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
              return call != null
                  && Access.NEXT.matches(call)
                  && cursor.equals(Identity.receiver(call));
            });
  }
}
