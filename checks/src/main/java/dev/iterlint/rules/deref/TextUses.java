package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Classes.STRING;
import static dev.iterlint.model.Supertypes.isA;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.TextSink;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.ArrayList;
import java.util.List;

/** The one scan for objects, other than strings and numbers, that are turned into text. */
public final class TextUses {
  private final SourceUnit unit;
  private final List<TreePath> objects = new ArrayList<>();

  private final List<TreePath> references = new ArrayList<>();

  private TextUses(SourceUnit unit) {
    this.unit = unit;
    for (TreePath path : unit.index().ofKind(Tree.Kind.PLUS)) {
      BinaryTree sum = (BinaryTree) path.getLeaf();
      add(path, sum.getLeftOperand());
      add(path, sum.getRightOperand());
    }
    for (TreePath path : unit.index().ofKind(Tree.Kind.PLUS_ASSIGNMENT)) {
      add(path, ((CompoundAssignmentTree) path.getLeaf()).getExpression());
    }
    for (String name : TextSink.TABLE.names()) {
      for (TreePath path : unit.index().callsNamed(name)) {
        if (path.getLeaf() instanceof MemberReferenceTree) {
          references.add(path);
        } else if (path.getLeaf() instanceof MethodInvocationTree invocation) {
          for (Tree argument : invocation.getArguments()) {
            add(path, argument);
          }
          if (invocation.getArguments().isEmpty()
              && invocation.getMethodSelect() instanceof MemberSelectTree select) {
            add(new TreePath(path, select), select.getExpression());
          }
        }
      }
    }
  }

  /** The objects that may be turned into text; {@link #isText} tells for sure. */
  public static List<TreePath> candidates(SourceUnit unit) {
    return unit.analysis(TextUses.class, TextUses::new).objects;
  }

  /** The method references that may turn what they are handed into text. */
  public static List<TreePath> references(SourceUnit unit) {
    return unit.analysis(TextUses.class, TextUses::new).references;
  }

  private void add(TreePath parent, Tree value) {
    Type type = getType(value);
    if (type != null
        && !type.isPrimitive()
        && !unit.state().getSymtab().stringType.tsym.equals(type.tsym)) {
      objects.add(new TreePath(parent, value));
    }
  }

  /** Whether the value of an expression is used only for its text. */
  public static boolean isText(TreePath value) {
    TreePath user = TreePaths.parent(value);
    Tree.Kind kind = user.getLeaf().getKind();
    if (kind == Tree.Kind.PLUS || kind == Tree.Kind.PLUS_ASSIGNMENT) {
      return isA(user, STRING);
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
