package dev.iterlint.rules.deref.container;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.container.fix.SingletonFix;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** A list or stream whose one element is a container, used as if it had the elements of that. */
record SingletonFinder(Call factory, Place container, SingletonUses uses) {

  static @Nullable SingletonFinder mistakenAt(Place path) {
    Call factory = Call.invocationAt(path.bare());
    if (!Role.SINGLETON.matches(factory)
        || factory.arguments().size() != 1
        || !((MethodInvocationTree) factory.tree()).getTypeArguments().isEmpty()) {
      return null;
    }
    Place container = factory.arguments().get(0);
    Type element = TypeFit.of(path.unit()).elementOf(container.type());
    if (element == null
        || !(container.isArray() ? element.isPrimitive() : container.isA(Classes.COLLECTION))) {
      return null;
    }
    SingletonUses uses = new SingletonUses(factory.path(), element);
    return uses.expectElements() ? new SingletonFinder(factory, container, uses) : null;
  }

  /** Whether the comparison only fails because of a singleton that is reported itself. */
  static boolean explains(Comparison comparison) {
    for (Call call : Call.allIn(comparison.call().path().outermostMember())) {
      SingletonFinder singleton = mistakenAt(call.path());
      if (singleton != null && singleton.uses.include(comparison.call().tree())) {
        return true;
      }
    }
    return false;
  }

  Finding finding() {
    boolean isArray = container.isArray();
    String message =
        "%s has one element, the whole %s, but is used as if it had the elements of %s"
            .formatted(
                factory.path().quote(),
                TypeFit.name(container.type(), factory.unit()),
                container.quote());
    if (uses.reorder()) {
      return Finding.at(
          factory.path(), message + "; reorder " + (isArray ? "the array" : "that") + " itself");
    }
    return Finding.at(factory.path(), message)
        .withFix(new SingletonFix(factory, container).spread());
  }
}
