package dev.iterlint.rules.deref.write;

import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;

import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.write.fix.WriteThroughFix;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The variable that holds an element is assigned, in the hope of changing the collection. */
public final class LostElementWriteRule extends Rule {
  public static final String SUMMARY =
      "Assigning to the variable that holds an element does not change the collection";

  private static final ImmutableSet<String> STEPS = Access.TABLE.names(Set.of(Access.NEXT));

  public LostElementWriteRule() {
    super("LostElementWrite", SUMMARY);
  }

  /** The declarations of element variables that are assigned somewhere. */
  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = new ArrayList<>();
    for (Place declaration : unit.index().ofKind(Tree.Kind.VARIABLE)) {
      VarSymbol variable = declaration.declared();
      if (isConsideredFinal(variable) || Variables.isField(variable)) {
        continue;
      }
      Place scope = declaration.up();
      if (scope.isForEach()
          || scope.isLambda()
          || (scope.is(Tree.Kind.METHOD) && variable.owner.owner.isAnonymous())
          || readsElement(declaration)) {
        candidates.add(declaration);
      }
    }
    for (Place next : unit.index().callsNamed(STEPS)) {
      Place declaration = next.up().isWrite() ? unit.declaration(next.up().written()) : null;
      if (declaration != null && declaration.up().isBlock() && !candidates.contains(declaration)) {
        candidates.add(declaration);
      }
    }
    return candidates;
  }

  private static boolean readsElement(Place declaration) {
    Place source = ElementVariable.readBy(declaration);
    return source != null
        && !source.isA(Classes.MAP)
        && (declaration.enclosingLoopOrLambda() != null
            || source.isA(Classes.ITERATOR, Classes.ENUMERATION, Classes.ENTRY));
  }

  @Override
  public void inspect(Place declaration, Consumer<Finding> findings) {

    ElementVariable variable = ElementVariable.at(declaration);
    List<Place> lost = variable == null ? List.of() : LostWriteFinder.of(variable);
    if (variable == null || lost.isEmpty()) {
      return;
    }
    String message =
        "the value given to '%s' is never read, and %s keeps its element; store the new value in it"
            .formatted(variable.name(), variable.source().quote());
    findings.accept(
        Finding.at(lost.get(0), message)
            .relatedTo(declaration, "a copy of the element")
            .withFix(new WriteThroughFix(variable, variable.source(), lost).fix()));
  }
}
