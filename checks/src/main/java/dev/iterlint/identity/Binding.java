package dev.iterlint.identity;

import static com.google.errorprone.util.ASTHelpers.getStartPosition;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.AccessPath.Kind;
import dev.iterlint.identity.AccessPath.Link;
import dev.iterlint.syntax.Body;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a body, with what its receiver and parameters are to the caller.
 *
 * @param receiver none for static methods and lambdas
 * @param arguments as many as are known
 * @param site stands in for every object that the callee makes
 */
public record Binding(
    Body callee, @Nullable AccessPath receiver, List<AccessPath> arguments, Tree site) {
  /** Recursion over a linked structure would make access paths of any length. */
  private static final int LONGEST_PATH = 8;

  /** The caller's access path to an object of the callee; null if the caller has none. */
  public @Nullable AccessPath toCaller(AccessPath inner) {
    AccessPath outer = root(inner.root());
    for (Link link : inner.links().subList(1, inner.links().size())) {
      if (outer == null || outer.links().size() >= LONGEST_PATH) {
        return null;
      }
      AccessPath key = link.key() == null ? null : toCallerOrUnknown(link.key());
      outer =
          outer.then(new Link(link.kind(), link.name(), key, link.site() == null ? null : site));
    }
    return outer;
  }

  /** Like {@link #toCaller}, but gives a path that equals no other where that gives null. */
  public AccessPath toCallerOrUnknown(AccessPath inner) {
    AccessPath outer = inner.links().size() > 3 ? null : toCaller(inner);
    return outer == null ? AccessPath.result(callee.tree()) : outer;
  }

  private @Nullable AccessPath root(Link root) {
    AccessPath same = new AccessPath(List.of(root));
    if (root.kind() == Kind.CONSTANT) {
      return same;
    }
    if (root.name() instanceof VarSymbol variable) {
      int position = callee.parameters().indexOf(variable);
      if (position >= 0) {
        return position < arguments.size() ? arguments.get(position) : null;
      }
      return outlives(same, callee) ? same : null;
    }
    if (root.kind() != Kind.THIS) {
      return null;
    }
    MethodSymbol method = callee.method();
    if (method == null) {
      return same;
    }
    if (receiver == null || root.name().equals(method.owner)) {
      return receiver;
    }
    // An inner object that is reached from this, or made here, is taken to belong to this.
    boolean ours =
        receiver.root().kind() == Kind.THIS
            || method.owner.isDirectlyOrIndirectlyLocal()
            || (receiver.root().site() instanceof NewClassTree creation
                && creation.getEnclosingExpression() == null);
    return ours ? same : receiver.then(Link.of(Kind.OUTER, root.name()));
  }

  /** Whether an access path starts at something that exists outside one run of the body. */
  public static boolean outlives(AccessPath object, Body body) {
    if (object.root().name() instanceof VarSymbol variable) {
      // A captured local is declared ahead of the lambda or class that captures it.
      return variable.isStatic()
          || variable.pos < getStartPosition(body.tree())
          || body.parameters().contains(variable);
    }
    return object.root().kind() == Kind.THIS;
  }
}
