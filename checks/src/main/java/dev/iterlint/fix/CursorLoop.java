package dev.iterlint.fix;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.syntax.SourceUnit;

/** Turns a for-each loop into one that moves an iterator, and leaves its body and jumps alone. */
public enum CursorLoop {
  FORWARD(Classes.ITERATOR, "hasNext", "next"),
  BACKWARD(Classes.LIST_ITERATOR, "hasPrevious", "previous"),
  ENUMERATING(Classes.ENUMERATION, "hasMoreElements", "nextElement");

  private final String type;
  private final String test;
  private final String step;

  CursorLoop(String type, String test, String step) {
    this.type = type;
    this.test = test;
    this.step = step;
  }

  /** Declares the iterator, with the element type of {@code source}, in the head of the loop. */
  public FixBuilder rewrite(TreePath loop, TreePath source, String iterator, FixBuilder fix) {
    Type element = SourceUnit.of(loop).types().boxedTypeOrType(ElementTypes.typesOf(source).get(0));
    String name = fix.freshName("it");
    String declaration = fix.type(type) + "<" + fix.typeArgument(element) + "> " + name;
    String header = declaration + " = " + iterator + "; " + name + "." + test + "(); ";
    return rewriteHead(loop, header, name, fix);
  }

  /** Makes a while loop over an iterator that has a name already. */
  public FixBuilder rewriteOver(TreePath loop, String name, FixBuilder fix) {
    int start = SourceUnit.of(loop).start(loop);
    fix.replace(start, start + "for".length(), "while");
    return rewriteHead(loop, name + "." + test + "()", name, fix);
  }

  private FixBuilder rewriteHead(TreePath path, String header, String name, FixBuilder fix) {
    EnhancedForLoopTree loop = (EnhancedForLoopTree) path.getLeaf();
    String first =
        ForEachLoops.declaration(loop, SourceUnit.of(path)) + " = " + name + "." + step + "();";
    if (loop.getStatement() instanceof BlockTree block && block.getStatements().isEmpty()) {
      ForEachLoops.rewrite(path, header, "", fix);
      return fix.replace(block, "{ " + first + " }");
    }
    ForEachLoops.rewrite(path, header, first, fix);
    return fix;
  }
}
