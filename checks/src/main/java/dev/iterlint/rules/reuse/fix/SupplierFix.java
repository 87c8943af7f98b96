package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.model.Classes;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.Optional;

/** Keeps a function that makes the stream, where a local or a field kept the stream itself. */
final class SupplierFix {
  private static final String TITLE = "Make a new stream for each use";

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
    if (Variables.isField(variable)) {
      return asMethod(variable, value, fix.source(type), fix);
    }
    fix.retype(declaration, () -> fix.type(Classes.SUPPLIER) + "<" + fix.source(type) + ">")
        .wrap(value, "() -> ", "");
    unit.uses(variable)
        .forEach(use -> TraversalGroups.replaceReference(use, fix.source(use) + ".get()", fix));
    return fix.build(TITLE, grade);
  }

  private static Optional<Fix> asMethod(VarSymbol field, Place value, String type, FixBuilder fix) {
    SourceUnit unit = value.unit();
    if (!unit.index().callsNamed(field.name.toString()).isEmpty()
        || !unit.index().methodsNamed(field.name).isEmpty()
        || !field.getAnnotationMirrors().isEmpty()) {
      return Optional.empty();
    }
    Layout layout = Layout.of(unit);
    String indent = layout.indentAt(value.up().start());
    String inner = indent + (indent.isEmpty() ? "  " : indent);
    String head =
        (field.isStatic() ? "private static " : "private ") + type + " " + field.name + "() {\n";
    fix.replace(
        value.up(),
        head
            + inner
            + "return "
            + fix.unindented(value).replace("\n", "\n" + inner)
            + ";\n"
            + indent
            + "}");
    unit.uses(field)
        .forEach(use -> TraversalGroups.replaceReference(use, fix.source(use) + "()", fix));
    return fix.build(TITLE, Grade.SUGGESTED);
  }
}
