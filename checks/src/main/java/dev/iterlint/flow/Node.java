package dev.iterlint.flow;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A moment in the run of a body. Code in a {@code finally} block has one node per way into it. */
public final class Node {
  /** What has just happened to the node's tree. */
  public enum Kind {
    /** An expression has its value, a variable is declared, or a jump is about to be taken. */
    EVALUATED,
    /** A statement is about to run. */
    STARTED,
    /** A for-each loop has taken its iterator. */
    OPENED,
    /** A for-each loop asks for another element. */
    STEP,
    /** A loop ends because its elements ran out or its condition failed. */
    EXHAUSTED,
    /** A try statement has closed this resource. */
    CLOSED,
    WHEN_TRUE,
    WHEN_FALSE,
    /** A switch's selector equals this label. */
    WHEN_MATCHED,
    WHEN_UNMATCHED,
    /** A call throws an exception that it declares. */
    THROWS_DECLARED,
    /** A call or other operation throws an exception that nothing declares. */
    THROWS_UNDECLARED,
    /** The body returns. */
    EXIT,
    JOIN
  }

  private final Kind kind;
  private final Place path;
  final List<Node> next = new ArrayList<>(2);

  /** Nodes are numbered from the end of the body, so earlier code has the higher number. */
  final int number;

  /** The highest number that can be reached from here; above the node's own only in a loop. */
  int horizon;

  /** Whether passing here can never change what is known. */
  final boolean isInert;

  final boolean isCall;
  private final @Nullable VarSymbol written;

  /** How many edges lead here. */
  int ways;

  Node(Kind kind, Place path, int number) {
    this.kind = kind;
    this.path = path;
    this.number = number;
    this.horizon = number;
    this.written = kind == Kind.EVALUATED ? path.written() : null;
    this.isCall = kind == Kind.EVALUATED && path.isInvocation();
    boolean onlyComputes = written == null && !isCall && !path.is(Tree.Kind.RETURN);
    this.isInert =
        kind == Kind.EVALUATED ? onlyComputes : kind == Kind.STARTED || kind == Kind.JOIN;
  }

  public Kind kind() {
    return kind;
  }

  public Place path() {
    return path;
  }

  public Tree tree() {
    return path.tree();
  }

  public boolean is(Kind wanted, Tree tree) {
    return kind == wanted && tree() == tree;
  }

  /** The variable that gets a new value here. */
  public @Nullable VarSymbol written() {
    return written;
  }
}
