package dev.iterlint.identity;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The way to an object: a root, and steps from it through fields, lookups and views. Equal paths
 * denote the same object for as long as nothing on them is rebound (see {@link Rebinding}).
 */
public final class AccessPath {
  /** The kinds of link in an access path. The first five can only start one. */
  public enum Kind {
    /** A local, a parameter or a static field. */
    VARIABLE,
    /** The current instance of a class. */
    THIS,
    /** Whatever one evaluation of an expression gave. */
    RESULT,
    /** What a method reference is handed at some position. */
    HANDED,
    CONSTANT,
    FIELD,
    /** The instance that encloses an inner object. */
    OUTER,
    /** An accessor that cannot be seen into. */
    GETTER,
    /** What an array, list or map holds under a key. */
    ELEMENT,
    VIEW
  }

  /**
   * One link of an access path.
   *
   * @param name the symbol, constant, position or kind of view
   * @param key the key of an element or bucket
   * @param site for objects made anew by each evaluation, the expression that made this one
   */
  public record Link(Kind kind, Object name, @Nullable AccessPath key, @Nullable Tree site) {
    static Link of(Kind kind, Object name) {
      return new Link(kind, name, null, null);
    }

    public @Nullable View view() {
      return name instanceof View view ? view : null;
    }

    // Written out because linking a record's own methods is slow in a JVM as short-lived as javac.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Link link
          && kind == link.kind
          && name.equals(link.name)
          && Objects.equals(key, link.key)
          && site == link.site;
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + Objects.hashCode(site);
    }
  }

  private final List<Link> links;

  AccessPath(List<Link> links) {
    this.links = links;
  }

  public static AccessPath variable(VarSymbol variable) {
    return new AccessPath(List.of(Link.of(Kind.VARIABLE, variable)));
  }

  /** The value of an expression about which nothing more is known. */
  public static AccessPath result(Tree expression) {
    return new AccessPath(List.of(new Link(Kind.RESULT, Kind.RESULT, null, expression)));
  }

  /** What a method reference is handed as its first, second or further value. */
  public static AccessPath handed(Tree reference, int position) {
    return new AccessPath(List.of(new Link(Kind.HANDED, position, null, reference)));
  }

  static AccessPath root(Kind kind, Object name) {
    return new AccessPath(List.of(Link.of(kind, name)));
  }

  AccessPath then(Link link) {
    List<Link> longer = new ArrayList<>(links);
    longer.add(link);
    return new AccessPath(longer);
  }

  /** What this array, list or map holds under a key. */
  public AccessPath element(AccessPath key) {
    return then(new Link(Kind.ELEMENT, Kind.ELEMENT, key, null));
  }

  public List<Link> links() {
    return links;
  }

  public Link root() {
    return links.get(0);
  }

  public Link last() {
    return links.get(links.size() - 1);
  }

  /** The access path up to, and without, the link at {@code length}. */
  public AccessPath prefix(int length) {
    return length == links.size() ? this : new AccessPath(links.subList(0, length));
  }

  /** The access path without its last link; a bare root has none. */
  public @Nullable AccessPath holder() {
    return links.size() == 1 ? null : prefix(links.size() - 1);
  }

  public boolean startsWith(AccessPath other) {
    return links.size() >= other.links.size() && prefix(other.links.size()).equals(other);
  }

  /** The collection under any views. */
  public AccessPath backing() {
    int length = links.size();
    while (links.get(length - 1).kind() == Kind.VIEW) {
      length--;
    }
    return prefix(length);
  }

  /** The views between the backing collection and this object, innermost first. */
  public List<Link> views() {
    return links.subList(backing().links.size(), links.size());
  }

  public boolean hasView(View... kinds) {
    return Iterables.any(views(), link -> Arrays.asList(kinds).contains(link.view()));
  }

  /** The view that picks the values under one key of a multimap or table, if there is one. */
  public @Nullable Link bucket() {
    return Iterables.find(
        views(), link -> link.view() == View.BUCKET || link.view() == View.COLUMN, null);
  }

  /** The variable or field that holds the object itself, if one does. */
  public @Nullable VarSymbol variable() {
    return last().name() instanceof VarSymbol variable ? variable : null;
  }

  /** The last variable on the path. */
  public @Nullable VarSymbol lastVariable() {
    for (Link link : Lists.reverse(links)) {
      if (link.name() instanceof VarSymbol variable) {
        return variable;
      }
    }
    return null;
  }

  /** Every variable and field on the access path, those in keys included. */
  public Set<VarSymbol> variables() {
    Set<VarSymbol> variables = new LinkedHashSet<>();
    for (Link link : links) {
      if (link.name() instanceof VarSymbol variable) {
        variables.add(variable);
      } else if (link.key() != null) {
        variables.addAll(link.key().variables());
      }
    }
    return variables;
  }

  /** Whether the access path relies on a getter or lookup giving the same object twice. */
  public boolean dependsOnLookup() {
    return Iterables.any(links, link -> link.kind() == Kind.GETTER || link.kind() == Kind.ELEMENT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AccessPath object && links.equals(object.links);
  }

  @Override
  public int hashCode() {
    return links.hashCode();
  }

  @Override
  public String toString() {
    return links.stream()
        .map(
            link ->
                (link.kind() == Kind.THIS ? "this" : link.name())
                    + (link.key() == null ? "" : "[" + link.key() + "]"))
        .collect(joining("."));
  }
}
