package dev.iterlint.rules.deref.boxed;

import static dev.iterlint.syntax.TreePaths.typeOf;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.boxed.quiet.AnnouncedIdentity;
import dev.iterlint.rules.deref.boxed.quiet.FastPath;
import dev.iterlint.rules.deref.boxed.quiet.OneOfItsOwn;
import dev.iterlint.rules.deref.boxed.quiet.PooledValues;
import dev.iterlint.rules.deref.boxed.quiet.SharedInstances;
import dev.iterlint.rules.deref.boxed.quiet.UnchangedResult;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.Optional;

/** Finds boxed or String elements that are compared with {@code ==} or {@code !=}. */
final class IdentityComparisonFinder {
  private IdentityComparisonFinder() {}

  static Optional<Finding> at(TreePath test) {
    TreePath left = TreePaths.left(test);
    TreePath right = TreePaths.right(test);
    if (!(IterationCode.isElement(left) || IterationCode.isElement(right))
        || UnchangedResult.applies(left, right)
        || OneOfItsOwn.applies(test)
        || PooledValues.applies(left, right)
        || SharedInstances.applies(left, right)
        || FastPath.applies(test)
        || AnnouncedIdentity.applies(test)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(test);
    TreePath literal =
        right.getLeaf() instanceof LiteralTree
            ? right
            : left.getLeaf() instanceof LiteralTree ? left : null;
    String comparison =
        literal == null
            ? fix.type(Classes.OBJECTS)
                + ".equals("
                + fix.source(left)
                + ", "
                + fix.source(right)
                + ")"
            : fix.source(literal) + ".equals(" + fix.source(literal == left ? right : left) + ")";
    fix.replace(test, (test.getLeaf().getKind() == Tree.Kind.EQUAL_TO ? "" : "!") + comparison);
    String problem =
        " asks whether two %s objects are one, so equal values can count as different; use equals()"
            .formatted(TypeFit.name(typeOf(left), SourceUnit.of(test)));
    return Optional.of(Finding.about(test, problem).withFix(fix.build("Compare the values")));
  }
}
