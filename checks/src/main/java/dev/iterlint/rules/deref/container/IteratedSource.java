package dev.iterlint.rules.deref.container;

import com.google.common.collect.ImmutableSet;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * A reference to a collection or array inside a traversal of it.
 *
 * @param element the source text for the current element
 */
record IteratedSource(Traversal traversal, String element, Type type) {
  private static final ImmutableSet<String> UNUSED_ON_PURPOSE =
      ImmutableSet.of("", "_", "ignore", "ignored", "unused");

  static @Nullable IteratedSource at(Place container) {
    Type type = TypeFit.of(container.unit()).elementOf(container.type());
    for (Traversal traversal : Traversal.around(container)) {
      if (type != null && Identity.same(container, walked(traversal))) {
        if (traversal.variables().size() == 1
            && holdsElementAt(traversal.variables().get(0), container)) {
          VarSymbol variable = traversal.variables().get(0);
          return new IteratedSource(traversal, variable.name.toString(), variable.type);
        }
        IndexLoop loop =
            traversal.kind() == Traversal.Kind.INDEX_LOOP ? IndexLoop.at(traversal.path()) : null;
        boolean isArray = container.isArray();
        if (loop != null
            && container.body().equals(loop.path().body())
            && (isArray || container.isA(Classes.LIST))) {
          String index = loop.index().name.toString();
          return new IteratedSource(
              traversal,
              container.source() + (isArray ? "[" + index + "]" : ".get(" + index + ")"),
              type);
        }
      }
    }
    return null;
  }

  /** The collection whose own elements the body is given. */
  private static @Nullable Place walked(Traversal traversal) {
    return traversal.isMapped() ? null : traversal.collection();
  }

  private static boolean holdsElementAt(VarSymbol variable, Place place) {
    return !variable.name.isEmpty()
        && Scopes.isVisible(variable, place)
        && place.unit().writes(variable).isEmpty();
  }

  /** The whole source is put into text in each iteration, and the element is never looked at. */
  static @Nullable Finding inText(Place container) {
    IteratedSource source = at(container);
    if (source == null
        || !source.isIgnored()
        || UNUSED_ON_PURPOSE.contains(source.element)
        || source.mayRunOnce()) {
      return null;
    }
    String element =
        source.isPrimitive() && Call.on(container) != null ? source.boxedElement() : source.element;
    String problem =
        " is put into text whole for each of its elements, and '%s' is never used"
            .formatted(source.element);
    return Finding.about(container, problem)
        .withFix(
            FixBuilder.replacing(container, element, "Use the current element", Grade.SUGGESTED));
  }

  /** Whether the body never looks at its element. */
  boolean isIgnored() {
    return traversal.variables().size() == 1
        && traversal.path().unit().uses(traversal.variables().get(0)).isEmpty();
  }

  /** A loop that leaves at once only asks whether there are elements. */
  private boolean mayRunOnce() {
    return traversal.isLoop() && !JumpTargets.leaving(traversal.body()).isEmpty();
  }

  boolean isElement(@Nullable Place expression) {
    return expression != null && expression.source().equals(element);
  }

  boolean isPrimitive() {
    return type.isPrimitive();
  }

  String boxedElement() {
    return traversal.path().unit().types().boxedClass(type).getSimpleName()
        + ".valueOf("
        + element
        + ")";
  }
}
