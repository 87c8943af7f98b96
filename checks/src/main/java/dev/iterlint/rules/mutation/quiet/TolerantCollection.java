package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Supertypes.isA;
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
  public static boolean test(TreePath source, Effect<Change> change) {
    TreePath changed = View.operand(requireNonNull(Call.at(change.origin().site())));
    boolean delegates = !Identity.iterated(source).equals(Identity.of(source));
    return isPlain(source, delegates) && (changed == null || isPlain(changed, false));
  }

  /** Of the concurrent maps, only the hash map holds a lock while it computes. */
  public static boolean rejectsReentry(TreePath map) {
    return isPlain(map, false) || isConcurrentHashMap(map);
  }

  private static boolean isConcurrentHashMap(TreePath map) {
    List<TreePath> sources = Origins.of(map).sources();
    return !sources.isEmpty()
        && sources.stream()
            .allMatch(source -> isA(source, "java.util.concurrent.ConcurrentHashMap"));
  }

  private static boolean isPlain(TreePath collection, boolean delegates) {
    Origins origins = Origins.of(collection);
    if (origins.mayBe(Trait.CONCURRENT, Trait.WEAKLY_CONSISTENT)
        || origins.sources().stream().anyMatch(source -> isUnseenSharedField(source))) {
      return false;
    }
    return delegates
        || (!hasOwnTraversal(viewed(collection))
            && origins.sources().stream().noneMatch(source -> hasOwnTraversal(source)));
  }

  /**
   * A map or set in a field of another file is often concurrent, and its initializer is out of
   * sight.
   */
  private static boolean isUnseenSharedField(TreePath source) {
    SourceUnit unit = SourceUnit.of(source);
    VarSymbol field = Variables.named(source);
    return field != null
        && Variables.isField(field)
        && unit.index().declaration(field) == null
        && field.type.isInterface()
        && !Supertypes.of(unit).is(field.type, Classes.LIST);
  }

  /** The expression under any view calls: {@code map} for {@code map.keySet()}. */
  public static TreePath viewed(TreePath expression) {
    Call call = Call.at(expression);
    View view = View.of(call);
    TreePath operand =
        call == null || view == null || view == View.JOINED ? null : View.operand(call);
    return operand == null ? TreePaths.bare(expression) : viewed(operand);
  }

  /** A class outside the JDK and Guava that traverses in its own way may allow anything. */
  private static boolean hasOwnTraversal(TreePath collection) {
    SourceUnit unit = SourceUnit.of(collection);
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
