package dev.iterlint.mutation;

import dev.iterlint.identity.Ref;
import dev.iterlint.model.View;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the element, key and value that a traversal is at. */
final class Visit {
  private final Traversal traversal;
  private final Ref source;
  private final List<Ref> elements;

  Visit(Traversal traversal, Ref source, SourceUnit unit) {
    this.traversal = traversal;
    this.source = source;
    this.elements = traversal.elements(unit);
  }

  boolean isElement(@Nullable Ref ref) {
    return ref != null
        && traversal.kind() != Traversal.Kind.ENTRY_CALLBACK
        && elements.contains(ref);
  }

  boolean isKey(@Nullable Ref ref) {
    if (ref == null) {
      return false;
    }
    if (traversal.kind() == Traversal.Kind.ENTRY_CALLBACK) {
      return elements.indexOf(ref) == 0;
    }
    // A stage behind map() may be given the key of an entry.
    boolean overKeys =
        source.hasView(View.KEYS)
            || (traversal.kind() == Traversal.Kind.STAGE && source.hasView(View.ENTRIES));
    return (overKeys && isElement(ref))
        || (source.hasView(View.ENTRIES) && isPartOfEntry(ref) && !isValue(ref));
  }

  boolean isValue(Ref ref) {
    if (traversal.kind() == Traversal.Kind.ENTRY_CALLBACK) {
      return elements.indexOf(ref) == 1;
    }
    return source.hasView(View.VALUES)
        ? isElement(ref)
        : isPartOfEntry(ref) && ref.last().name().equals("getValue");
  }

  boolean isCurrent(Ref ref) {
    return isElement(ref) || isKey(ref);
  }

  /** Whether the object is the visited one or is read from it, as an id is. */
  boolean leadsTo(@Nullable Ref ref) {
    return ref != null && elements.stream().anyMatch(ref::startsWith);
  }

  private boolean isPartOfEntry(Ref ref) {
    return ref.last().kind() == Ref.Kind.GETTER && isElement(ref.holder());
  }
}
