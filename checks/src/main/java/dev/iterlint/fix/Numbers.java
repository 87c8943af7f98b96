package dev.iterlint.fix;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.model.Classes;
import dev.iterlint.model.TextSink;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/** Where an {@code int} and a {@code long} of the same value can stand for each other. */
public final class Numbers {
  private Numbers() {}

  /**
   * Whether the code around a count would compute, box or resolve otherwise with the other type.
   */
  public static boolean widthMattersAt(Place count) {
    Place user = count.user();
    if (user.isBinary()) {
      Place other = user.left().equals(count.withParentheses()) ? user.right() : user.left();
      return !Comparisons.isComparison(user.kind())
          && !user.isA(Classes.STRING)
          && !other.type().hasTag(TypeTag.DOUBLE);
    }
    if (user.is(Tree.Kind.TYPE_CAST) || user.tree() instanceof CompoundAssignmentTree) {
      return !user.type().hasTag(TypeTag.DOUBLE) && !user.type().hasTag(TypeTag.LONG);
    }
    TextSink sink = TextSink.of(Call.taking(count));
    if (sink != null) {
      return sink == TextSink.FORMATS;
    }
    VarSymbol holder = user.storedValue() == null ? null : user.written();
    MethodSymbol method = user.is(Tree.Kind.RETURN) ? user.body().method() : null;
    Type target =
        holder != null && !count.unit().hasImplicitType(holder)
            ? holder.type
            : method != null ? method.getReturnType() : Type.noType;
    return !target.hasTag(TypeTag.LONG) && !target.hasTag(TypeTag.DOUBLE);
  }
}
