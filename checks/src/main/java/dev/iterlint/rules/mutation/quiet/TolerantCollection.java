package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;

/** Whether a collection is of a kind that minds being changed under a traversal. */
public final class TolerantCollection {
  private static final ImmutableSet<String> TRAVERSAL_METHODS =
      ImmutableSet.of("iterator", "entrySet", "keySet", "values");

  private TolerantCollection() {}

  /** The source and the changed collection are one object, so what is known of either counts. */
  public static boolean test(TreePath source, Effect<Change> change, SourceUnit unit) {
    TreePath changed = View.operand(requireNonNull(Call.at(change.origin().site())));
    boolean delegates = !Identity.of(unit).iterated(source).equals(Identity.of(unit).ref(source));
    return isPlain(source, delegates, unit) && (changed == null || isPlain(changed, false, unit));
  }

  /** Of the concurrent maps, only the hash map holds a lock while it computes. */
  public static boolean rejectsReentry(TreePath map, SourceUnit unit) {
    return isPlain(map, false, unit) || isConcurrentHashMap(map, unit);
  }

  private static boolean isConcurrentHashMap(TreePath map, SourceUnit unit) {
    List<TreePath> sources = Origins.of(map, unit).sources();
    return !sources.isEmpty()
        && sources.stream()
            .allMatch(
                source -> Supertypes.of(unit).is(source, "java.util.concurrent.ConcurrentHashMap"));
  }

  private static boolean isPlain(TreePath collection, boolean delegates, SourceUnit unit) {
    Origins origins = Origins.of(collection, unit);
    if (origins.mayBe(Trait.CONCURRENT, Trait.WEAKLY_CONSISTENT)
        || origins.sources().stream().anyMatch(source -> isUnseenSharedField(source, unit))) {
      return false;
    }
    return delegates
        || (!hasOwnTraversal(viewed(collection, unit), unit)
            && origins.sources().stream().noneMatch(source -> hasOwnTraversal(source, unit)));
  }

  /**
   * A map or set in a field of another file is often concurrent, and its initializer is out of
   * sight.
   */
  private static boolean isUnseenSharedField(TreePath source, SourceUnit unit) {
    VarSymbol field = Variables.named(source.getLeaf());
    return field != null
        && Variables.isField(field)
        && unit.index().declaration(field) == null
        && field.type.isInterface()
        && !Supertypes.of(unit).is(field.type, Classes.LIST);
  }

  /** The expression under any view calls: {@code map} for {@code map.keySet()}. */
  public static TreePath viewed(TreePath expression, SourceUnit unit) {
    Call call = Call.at(expression);
    View view = View.of(call, unit);
    TreePath operand =
        call == null || view == null || view == View.JOINED ? null : View.operand(call);
    return operand == null ? TreePaths.bare(expression) : viewed(operand, unit);
  }

  /** A class outside the JDK and Guava that traverses in its own way may allow anything. */
  private static boolean hasOwnTraversal(TreePath collection, SourceUnit unit) {
    Type type = getType(collection.getLeaf());
    for (Type each = type;
        each != null && each.hasTag(TypeTag.CLASS) && !Classes.isLibrary(each.tsym);
        each = unit.types().supertype(each)) {
      for (String name : TRAVERSAL_METHODS) {
        if (each.tsym.members().findFirst(unit.state().getName(name)) instanceof MethodSymbol) {
          return true;
        }
      }
    }
    return false;
  }
}
