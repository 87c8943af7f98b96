package dev.iterlint.engine;

import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Place;

/** Takes what one rule says about one file. */
public interface Sink {
  /** Whether a class, method or variable switches the rule off for all that it contains. */
  boolean isSuppressedIn(Tree declaration);

  /** The place is for a sink that must point at a tree; keeping it keeps the compilation alive. */
  void found(Diagnostic diagnostic, Place place);

  void failed(Notice notice, Tree tree);
}
