package dev.iterlint.rules.mutation;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.Objects;

/**
 * The stretch of source whose code can run between taking an iterator or sublist and its last use.
 */
record CursorLifetime(int from, int to) {
  static CursorLifetime of(VarSymbol cursor, Call opener) {
    TreePath store = TreePaths.parent(opener.path());
    TreePath lastUse = Iterables.getLast(opener.unit().variables().uses(cursor), store);
    TreePath declaration =
        Objects.requireNonNullElse(opener.unit().index().declaration(cursor), store);
    return new CursorLifetime(
        opener.unit().start(outermostLoopAround(store, declaration)),
        opener.unit().end(outermostLoopAround(lastUse, declaration)));
  }

  boolean overlaps(TreePath code) {
    SourceUnit unit = SourceUnit.of(code);
    return unit.end(code) >= from && unit.start(code) <= to;
  }

  /** In a loop, code before a place can run after it, unless each round has a new variable. */
  private static Tree outermostLoopAround(TreePath place, TreePath declaration) {
    Tree widest = Objects.requireNonNullElse(TreePaths.statement(place), place).getLeaf();
    for (Tree tree : place) {
      widest =
          TreePaths.isLoop(tree) && !TreePaths.isWithin(declaration, TreePaths.loopBody(tree))
              ? tree
              : widest;
    }
    return widest;
  }
}
