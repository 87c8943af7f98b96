package dev.iterlint.program;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Which calls run a body that the file shows, whatever other files declare. */
public final class Overriding {
  private Overriding() {}

  /** The body that a call must run; null if it is unseen, can be overridden, or only throws. */
  public static @Nullable Body certainCallee(Call call) {
    MethodSymbol method = call.method();
    Body body = call.unit().index().body(method);
    return body != null && !canBeOverridden(method, call.unit()) && !isPlaceholder(body)
        ? body
        : null;
  }

  /** Bytecode weavers replace such bodies, and what they put there is unseen. */
  private static boolean isPlaceholder(Body body) {
    return body.code().getLeaf() instanceof BlockTree block
        && block.getStatements().size() == 1
        && block.getStatements().get(0) instanceof ThrowTree;
  }

  private static boolean canBeOverridden(MethodSymbol method, SourceUnit unit) {
    if (method.isConstructor() || method.isStatic() || method.isPrivate()) {
      return false;
    }
    if (method.getModifiers().contains(Modifier.FINAL)) {
      return false;
    }
    if (!isClosed((ClassSymbol) method.owner, unit)) {
      return true;
    }
    for (TreePath namesake : unit.index().methodsNamed(method.name)) {
      Symbol owner = getSymbol((MethodTree) namesake.getLeaf()).owner;
      if (!owner.equals(method.owner) && owner.isSubClass(method.owner, unit.types())) {
        return true;
      }
    }
    return false;
  }

  /** Whether only this file can have subclasses of the class. */
  private static boolean isClosed(ClassSymbol type, SourceUnit unit) {
    if (type.isEnum() || type.getModifiers().contains(Modifier.FINAL)) {
      return true;
    }
    if (type.isInterface() || !(type.isPrivate() || type.isDirectlyOrIndirectlyLocal())) {
      return false;
    }
    for (TreePath path : unit.index().ofKind(Tree.Kind.CLASS)) {
      ClassSymbol other = getSymbol((ClassTree) path.getLeaf());
      if (other.getSuperclass().tsym == type && !isClosed(other, unit)) {
        return false;
      }
    }
    return true;
  }
}
