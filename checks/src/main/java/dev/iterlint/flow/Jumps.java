package dev.iterlint.flow;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where breaks, continues, returns and exceptions go from some place, by way of finally blocks. */
final class Jumps {
  /** A catch clause. */
  record Handler(List<Type> caught, Node entry) {}

  private final @Nullable Jumps outer;
  private @Nullable Tree target;
  private @Nullable Node onBreak;
  private @Nullable Node onContinue;
  private List<Handler> handlers = List.of();
  private @Nullable UnaryOperator<Node> cleanup;
  private final Map<Node, Node> cleanupsByDestination = new HashMap<>();
  private final Map<TypeSymbol, List<Node>> destinationsByException = new HashMap<>();

  Jumps(@Nullable Jumps outer) {
    this.outer = outer;
  }

  /** Inside a loop, switch or labelled statement, or the whole body. */
  Jumps inside(Tree statement, Node afterBreak, @Nullable Node afterContinue) {
    Jumps inner = new Jumps(this);
    inner.target = statement;
    inner.onBreak = afterBreak;
    inner.onContinue = afterContinue;
    return inner;
  }

  Jumps catching(List<Handler> clauses) {
    Jumps inner = new Jumps(this);
    inner.handlers = clauses;
    return inner;
  }

  /** Inside a try statement; {@code block} builds its finally block ahead of a given node. */
  Jumps cleaningUp(UnaryOperator<Node> block) {
    Jumps inner = new Jumps(this);
    inner.cleanup = block;
    return inner;
  }

  /** Where a jump leads, given the statement that it leaves or continues. */
  Node to(@Nullable Tree left, boolean continues) {
    Node direct = continues ? onContinue : onBreak;
    if (direct != null && target == left) {
      return direct;
    }
    return afterCleanup(requireNonNull(outer).to(left, continues));
  }

  Node afterCleanup(Node destination) {
    return cleanup == null
        ? destination
        : cleanupsByDestination.computeIfAbsent(destination, cleanup);
  }

  /** Where an exception of this type is caught or cleaned up after; nowhere if it just leaves. */
  List<Node> onException(Type exception, Place place, Graph graph) {
    Types types = place.unit().types();
    Type thrown = types.erasure(exception);
    List<Node> destinations = destinationsByException.get(thrown.tsym);
    if (destinations != null) {
      return destinations;
    }
    destinations = new ArrayList<>();
    boolean surelyCaught = false;
    for (Handler handler : handlers) {
      for (Type caught : handler.caught()) {
        if (!surelyCaught && (types.isSubtype(thrown, caught) || types.isSubtype(caught, thrown))) {
          destinations.add(handler.entry());
          surelyCaught = types.isSubtype(thrown, caught);
        }
      }
    }
    if (!surelyCaught && outer != null) {
      destinations.addAll(outer.onException(thrown, place, graph));
    }
    if (cleanup != null) {
      destinations =
          List.of(afterCleanup(graph.add(Kind.JOIN, place, destinations.toArray(new Node[0]))));
    }
    destinationsByException.put(thrown.tsym, destinations);
    return destinations;
  }
}
