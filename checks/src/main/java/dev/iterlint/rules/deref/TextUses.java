package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Classes;
import dev.iterlint.model.TextSink;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;

/** The one scan for objects, other than strings and numbers, that are turned into text. */
public final class TextUses {
  private final SourceUnit unit;
  private final List<Place> objects = new ArrayList<>();

  private final List<Place> references = new ArrayList<>();

  private TextUses(SourceUnit unit) {
    this.unit = unit;
    for (Place path : unit.index().ofKind(Tree.Kind.PLUS)) {
      BinaryTree sum = (BinaryTree) path.tree();
      add(path, sum.getLeftOperand());
      add(path, sum.getRightOperand());
    }
    for (Place path : unit.index().ofKind(Tree.Kind.PLUS_ASSIGNMENT)) {
      add(path, ((CompoundAssignmentTree) path.tree()).getExpression());
    }
    for (String name : TextSink.TABLE.names()) {
      for (Place path : unit.index().callsNamed(name)) {
        if (path.isMethodReference()) {
          references.add(path);
        } else if (path.tree() instanceof MethodInvocationTree invocation) {
          for (Tree argument : invocation.getArguments()) {
            add(path, argument);
          }
          if (invocation.getArguments().isEmpty()
              && invocation.getMethodSelect() instanceof MemberSelectTree select) {
            add(path.child(select), select.getExpression());
          }
        }
      }
    }
  }

  /** The objects that may be turned into text; {@link #isText} tells for sure. */
  public static List<Place> candidates(SourceUnit unit) {
    return unit.analysis(TextUses.class, TextUses::new).objects;
  }

  /** The method references that may turn what they are handed into text. */
  public static List<Place> references(SourceUnit unit) {
    return unit.analysis(TextUses.class, TextUses::new).references;
  }

  private void add(Place parent, Tree value) {
    Type type = getType(value);
    if (type != null
        && !type.isPrimitive()
        && !unit.state().getSymtab().stringType.tsym.equals(type.tsym)) {
      objects.add(parent.child(value));
    }
  }

  /** Whether the value of an expression is used only for its text. */
  public static boolean isText(Place value) {
    Place user = value.user();
    Tree.Kind kind = user.kind();
    if (kind == Tree.Kind.PLUS || kind == Tree.Kind.PLUS_ASSIGNMENT) {
      return user.isA(Classes.STRING);
    }
    Call taker = Call.taking(value);
    if (taker == null) {
      Call call = Call.on(value);
      return call != null && call.arity() == 0 && TextSink.of(call) == TextSink.CONVERTS;
    }
    TextSink sink = TextSink.of(taker);
    if (sink == TextSink.FORMATS) {
      return taker.packsArguments() && taker.indexOf(value) >= taker.arity() - 1;
    }
    return sink != null
        && !(taker.method().type.getParameterTypes().get(0) instanceof Type.ArrayType);
  }
}
