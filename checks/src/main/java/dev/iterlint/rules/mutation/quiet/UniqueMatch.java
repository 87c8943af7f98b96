package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.traversal.IndexLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A loop that looks for one particular object loses nothing by skipping an element behind it. */
public final class UniqueMatch {
  private UniqueMatch() {}

  /**
   * Whether the loop does nothing but remove the element that is, or has the id of, some object.
   */
  public static boolean isAllThatLoopSeeks(Effect<Change> removal, IndexLoop loop) {
    List<TreePath> body = new ArrayList<>(TreePaths.statements(loop.body()));
    body.removeIf(statement -> statement.getLeaf() instanceof VariableTree);
    return body.size() == 1
        && body.get(0).getLeaf() instanceof IfTree branch
        && branch.getElseStatement() == null
        && Guard.between(removal.site(), loop.body().getLeaf()).stream()
            .anyMatch(guard -> guard.answer() && singlesOut(guard.test()));
  }

  private static boolean singlesOut(TreePath test) {
    List<TreePath> sides = new ArrayList<>();
    Call call = Call.at(test);
    if (test.getLeaf() instanceof BinaryTree comparison
        && comparison.getKind() == Tree.Kind.EQUAL_TO) {
      sides.addAll(
          TreePaths.children(
              test, List.of(comparison.getLeftOperand(), comparison.getRightOperand())));
      if (sides.stream().allMatch(side -> hasIdentity(side))) {
        return true;
      }
    } else if (call != null && call.isNamed("equals")) {
      Stream.ofNullable(call.receiver()).forEach(sides::add);
      sides.addAll(call.arguments());
    }
    List<String> members = sides.stream().map(UniqueMatch::memberRead).toList();
    return members.size() == 2
        && (members.contains("id")
            || members.contains("getId")
            || (!members.get(0).isEmpty()
                && members.get(0).equals(members.get(1))
                && !comparesNeighbours(sides)));
  }

  private static boolean comparesNeighbours(List<TreePath> sides) {
    return sides.stream()
        .allMatch(
            side ->
                Identity.of(side).links().stream()
                    .anyMatch(link -> link.kind() == AccessPath.Kind.ELEMENT));
  }

  private static boolean hasIdentity(TreePath side) {
    SourceUnit unit = SourceUnit.of(side);
    Type type = getType(side.getLeaf());
    return type != null
        && type.isReference()
        && side.getLeaf().getKind() != Tree.Kind.NULL_LITERAL
        && memberRead(side).isEmpty()
        && !unit.types().unboxedTypeOrType(type).isPrimitive()
        && !Supertypes.of(unit).is(type, Classes.STRING, "java.lang.Enum");
  }

  /** The name of the field or accessor that an expression reads from another object, or nothing. */
  private static String memberRead(TreePath side) {
    Call call = Call.at(side);
    if (call != null) {
      return call.arity() == 0 && call.receiver() != null ? call.name() : "";
    }
    return TreePaths.bare(side).getLeaf() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : "";
  }
}
