package dev.iterlint.rules.copy.fix;

import static dev.iterlint.model.Supertypes.isA;

import com.google.common.collect.Iterables;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.CursorLoop;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.View;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.NeededSnapshot;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an iterator or enumeration itself, in place of the list that it was drained into. */
public final class DrainedIteratorFix {
  private DrainedIteratorFix() {}

  public static Optional<StreamRewrite> fuse(Copy copy) {
    Temporary temporary = copy.temporary();
    TreePath use = temporary.use();
    SingleTraversal reading = SingleTraversal.of(use);
    if (reading == null
        || reading.subject() != use
        || copy.isReversed()
        || copy.copying().dropsDuplicates()
        || !DirectReadFix.hasOwnType(copy.source())
        || !ElementTypes.areAlike(copy.source(), use)
        || isObserved(copy, reading)
        || !NeededSnapshot.isNeedless(copy, reading)) {
      return Optional.empty();
    }
    Tree source = copy.source().getLeaf();
    boolean isIterator = isA(copy.source(), Classes.ITERATOR);
    FixBuilder fix = temporary.startFix();
    String purpose = "to be read once by " + reading.describe(copy.unit());
    if (reading.path().getLeaf() instanceof EnhancedForLoopTree) {
      CursorLoop loop = isIterator ? CursorLoop.FORWARD : CursorLoop.ENUMERATING;
      if (isLocal(source)) {
        loop.rewriteOver(reading.path(), fix.source(source), fix);
      } else {
        loop.rewrite(reading.path(), copy.source(), fix.source(source), fix);
      }
      return StreamRewrite.of(purpose, use, fix, "Loop over it directly");
    }
    if (isIterator && reading.kind() == SingleTraversal.Kind.FOR_EACH) {
      Tree select = ((MethodInvocationTree) reading.path().getLeaf()).getMethodSelect();
      fix.replace(select, fix.operand(source) + ".forEachRemaining");
      return StreamRewrite.of(purpose, use, fix, "Call forEachRemaining() on it");
    }
    return Optional.empty();
  }

  private static boolean isLocal(Tree iterator) {
    VarSymbol variable = Variables.named(iterator);
    return variable != null && !Variables.isField(variable);
  }

  /** Whether other code can tell how far the iterator has got. */
  private static boolean isObserved(Copy copy, SingleTraversal reading) {
    TreePath source = copy.source();
    boolean isNew = View.of(Call.at(Variables.definition(source))) == View.CURSOR;
    if (!isNew && (reading.stopsEarly() || !copy.temporary().isCertain())) {
      return true;
    }
    VarSymbol variable = Variables.named(source);
    if (variable == null) {
      return false;
    }
    List<TreePath> statements = copy.temporary().statements();
    Tree draining =
        statements.isEmpty() ? source.getLeaf() : Iterables.getLast(statements).getLeaf();
    TreePath declaration = copy.unit().index().declaration(variable);
    TreePath repeater = TreePaths.enclosingLoopOrLambda(reading.path());
    return !isLocal(source.getLeaf())
        || declaration == null
        || (repeater != null && !TreePaths.isWithin(declaration, repeater))
        || Variables.named(firstValue(variable, copy.unit())) != null
        || !copy.unit().variables().uses(variable).stream()
            .allMatch(use -> TreePaths.isWithin(use, draining));
  }

  private static @Nullable Tree firstValue(VarSymbol variable, SourceUnit unit) {
    TreePath value = unit.variables().initializer(variable);
    return value == null ? null : value.getLeaf();
  }
}
