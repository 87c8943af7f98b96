package dev.iterlint.engine;

import com.sun.source.tree.Tree;

/** Takes what one rule says about one file. */
public interface Sink {
  /** Whether a class, method or variable switches the rule off for all that it contains. */
  boolean isSuppressedIn(Tree declaration);

  void found(Diagnostic diagnostic);

  void failed(Notice notice);
}
