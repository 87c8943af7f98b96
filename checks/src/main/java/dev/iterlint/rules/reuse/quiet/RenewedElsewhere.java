package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Node;
import dev.iterlint.model.Classes;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Variables;
import java.util.function.Predicate;

/**
 * Code in another file may assign the field, or refill an iterator of a class from there.
 *
 * <pre>{@code
 * rows.forEachRemaining(out::add);
 * source.reopen();
 * rows.forEachRemaining(out::add);
 * }</pre>
 */
public final class RenewedElsewhere {
  private RenewedElsewhere() {}

  /** The calls after which the object of a use may be usable again. */
  public static Predicate<Node> at(Effect<Use> use) {
    VarSymbol holder = use.target().variable();
    boolean mayBeRefilled =
        holder != null
            && holder.type.tsym instanceof ClassSymbol type
            && use.unit().isA(type.type, Classes.ITERATOR, Classes.ENUMERATION)
            && !Classes.isLibrary(type)
            && use.unit().declaration(type) == null;
    boolean mayBeAssigned =
        use.target().variables().stream()
            .anyMatch(
                field ->
                    Variables.isField(field) && !field.isPrivate() && !Variables.isFinal(field));
    return node ->
        (mayBeRefilled || mayBeAssigned)
            && node.tree() instanceof MethodInvocationTree
            && Callees.isUnseen(node.path());
  }
}
