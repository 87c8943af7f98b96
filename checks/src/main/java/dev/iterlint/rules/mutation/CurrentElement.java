package dev.iterlint.rules.mutation;

import dev.iterlint.identity.AccessPath;
import dev.iterlint.model.View;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the element, key and value that a traversal is at. */
public final class CurrentElement {
  private final Traversal traversal;
  private final AccessPath source;
  private final List<AccessPath> elements;

  public CurrentElement(Traversal traversal, AccessPath source) {
    this.traversal = traversal;
    this.source = source;
    this.elements = traversal.elements();
  }

  public boolean isElement(@Nullable AccessPath ref) {
    return ref != null
        && traversal.kind() != Traversal.Kind.ENTRY_CALLBACK
        && elements.contains(ref);
  }

  public boolean isKey(@Nullable AccessPath ref) {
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

  public boolean isValue(AccessPath ref) {
    if (traversal.kind() == Traversal.Kind.ENTRY_CALLBACK) {
      return elements.indexOf(ref) == 1;
    }
    return source.hasView(View.VALUES)
        ? isElement(ref)
        : isPartOfEntry(ref) && ref.last().name().equals("getValue");
  }

  public boolean isCurrent(AccessPath ref) {
    return isElement(ref) || isKey(ref);
  }

  /** Whether the object is the visited one or is read from it, as an id is. */
  public boolean leadsTo(@Nullable AccessPath ref) {
    return ref != null && elements.stream().anyMatch(ref::startsWith);
  }

  private boolean isPartOfEntry(AccessPath ref) {
    return ref.last().kind() == AccessPath.Kind.GETTER && isElement(ref.holder());
  }
}
