package dev.iterlint.effects;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.Storage;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Signs that more goes on around a collection than one thread reading a library class. */
public final class Sharing {
  private static final ImmutableList<String> THREAD_METHODS =
      ImmutableList.of(
          "lock", "tryLock", "lockInterruptibly", "readLock", "writeLock", "tryOptimisticRead");

  private static final ImmutableList<String> TASK_METHODS =
      ImmutableList.of(
          "submit",
          "execute",
          "invokeAll",
          "schedule",
          "scheduleAtFixedRate",
          "scheduleWithFixedDelay",
          "runAsync",
          "supplyAsync",
          "start",
          "startVirtualThread");

  private final boolean showsThreads;
  private final boolean makesLazyViews;

  private Sharing(SourceUnit unit) {
    makesLazyViews =
        unit.index().callsNamed(View.TABLE.names()).stream()
            .map(path -> View.of(Call.at(path), unit))
            .anyMatch(Storage::isComputed);
    showsThreads =
        !unit.index().ofKind(Tree.Kind.SYNCHRONIZED).isEmpty()
            || !unit.index().callsNamed(THREAD_METHODS).isEmpty()
            || unit.index().callsNamed(TASK_METHODS).stream().anyMatch(Sharing::startsTask)
            || unit.index().ofKind(Tree.Kind.METHOD, Tree.Kind.VARIABLE).stream()
                .anyMatch(path -> isMarkedForThreads(getSymbol(path.getLeaf())));
  }

  /** Whether another thread may change the collection while this one reads it. */
  public static boolean mayBeConcurrent(TreePath collection, Tree until, SourceUnit unit) {
    Storage storage = Storage.of(collection, unit);
    if (storage.isConfined(until, unit)) {
      return false;
    }
    return Origins.of(collection, unit).mayBe(Trait.CONCURRENT, Trait.SYNCHRONIZED)
        || (unit.analysis(Sharing.class, Sharing::new).showsThreads
            && !isAlwaysLocked(storage, collection, unit));
  }

  /** Whether the file shows that the collection may be of a class with code of the user's own. */
  public static boolean mayBeCustom(TreePath collection, SourceUnit unit) {
    List<TreePath> candidates = new ArrayList<>(Origins.of(collection, unit).sources());
    candidates.add(TreePaths.bare(collection));
    for (TreePath source : candidates) {
      Tree tree = source.getLeaf();
      Type type = ASTHelpers.getUpperBound(requireNonNull(getType(tree)), unit.types());
      if (tree instanceof LambdaExpressionTree
          || tree instanceof MemberReferenceTree
          || (tree instanceof NewClassTree creation && creation.getClassBody() != null)
          || (type.hasTag(TypeTag.CLASS) && !Classes.isLibrary(type.tsym))) {
        return true;
      }
    }
    return false;
  }

  /** Whether reading the value may run code: it is no collection, or the file makes lazy views. */
  public static boolean mayBeLazy(TreePath source, SourceUnit unit) {
    Storage storage = Storage.of(source, unit);
    if (storage.kind() != Storage.Kind.PARAMETER && storage.kind() != Storage.Kind.UNKNOWN) {
      return storage.kind() == Storage.Kind.COMPUTED;
    }
    return !storage.type().hasTag(TypeTag.ARRAY)
        && (!Supertypes.of(unit).is(storage.type(), Classes.COLLECTION, Classes.MAP)
            || unit.analysis(Sharing.class, Sharing::new).makesLazyViews);
  }

  private static boolean startsTask(TreePath path) {
    Call call = Call.at(path);
    String owner = call == null ? "" : call.method().owner.getQualifiedName().toString();
    return owner.startsWith("java.util.concurrent.")
        || owner.startsWith("java.lang.Thread")
        || owner.equals("java.util.Timer");
  }

  private static boolean isMarkedForThreads(@Nullable Symbol symbol) {
    return symbol != null
        && ((symbol.flags() & (Flags.SYNCHRONIZED | Flags.VOLATILE)) != 0
            || ASTHelpers.hasDirectAnnotationWithSimpleName(symbol, "GuardedBy"));
  }

  /** A private field that only synchronized methods touch, each of them itself. */
  private static boolean isAlwaysLocked(Storage storage, TreePath place, SourceUnit unit) {
    VarSymbol field = storage.variable();
    return field != null
        && storage.kind() == Storage.Kind.OWN_FIELD
        && field.isPrivate()
        && holdsLockOf(field, place)
        && unit.variables().uses(field).stream()
            .allMatch(
                use ->
                    holdsLockOf(field, use)
                        && !(use.getLeaf() instanceof MemberSelectTree select
                            && !TreePaths.isThis(select.getExpression())));
  }

  private static boolean holdsLockOf(VarSymbol field, TreePath place) {
    MethodSymbol method = Body.around(place).method();
    return method != null
        && method.owner.equals(field.owner)
        && method.isStatic() == field.isStatic()
        && method.getModifiers().contains(Modifier.SYNCHRONIZED);
  }
}
