package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.model.Classes;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.Optional;

/** Keeps a function that makes the stream, where a local or a field kept the stream itself. */
final class SupplierFix {
  private SupplierFix() {}

  static Optional<Fix> of(VarSymbol variable, Place value, Grade grade) {
    Place declaration = value.up();
    SourceUnit unit = value.unit();
    if (!declaration.isDeclaration()
        || SingleUse.of(value) != SingleUse.STREAM
        || !Lambdas.canHold(value)
        || unit.hasImplicitType(variable)
        || unit.uses(variable).stream().anyMatch(TraversalGroups::isNeutral)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(declaration);
    Tree type = ((VariableTree) declaration.tree()).getType();
    fix.retype(declaration, () -> fix.type(Classes.SUPPLIER) + "<" + fix.source(type) + ">")
        .wrap(value, "() -> ", "");
    unit.uses(variable)
        .forEach(use -> TraversalGroups.replaceReference(use, fix.source(use) + ".get()", fix));
    return fix.build("Make a new stream for each use", grade);
  }
}
