package dev.iterlint.proof;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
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
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Signs that more goes on around a collection than one thread reading a library class. */
public final class ThreadHints {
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

  private static final Pattern COMMENT = Pattern.compile("//.*|(?s:/\\*.*?\\*/)");

  private static final Pattern THREAD_WORDS =
      Pattern.compile(
          "thread|concurrent|synchroniz|\\brace\\b|\\bCME\\b", Pattern.CASE_INSENSITIVE);

  private final boolean showsThreads;
  private final boolean makesLazyViews;

  private ThreadHints(SourceUnit unit) {
    makesLazyViews =
        unit.index().callsNamed(View.TABLE.names()).stream()
            .map(path -> View.of(Call.at(path)))
            .anyMatch(Ownership::isComputed);
    showsThreads =
        !unit.index().ofKind(Tree.Kind.SYNCHRONIZED).isEmpty()
            || !unit.index().callsNamed(THREAD_METHODS).isEmpty()
            || unit.index().callsNamed(TASK_METHODS).stream()
                .anyMatch(ThreadHints::usesThreadLibrary)
            || unit.index().ofKind(Tree.Kind.NEW_CLASS).stream()
                .anyMatch(ThreadHints::fillsSharedField)
            || unit.index().ofKind(Tree.Kind.METHOD, Tree.Kind.VARIABLE).stream()
                .anyMatch(path -> isMarkedForThreads(getSymbol(path.getLeaf())));
  }

  /** Whether another thread may change the collection while this one reads it. */
  public static boolean mayBeConcurrent(TreePath collection, Tree until) {
    SourceUnit unit = SourceUnit.of(collection);
    Ownership storage = Ownership.of(collection);
    if (storage.isConfined(until, unit)) {
      return false;
    }
    return Origins.of(collection).mayBe(Trait.CONCURRENT, Trait.SYNCHRONIZED)
        || commentSpeaksOfThreads(collection)
        || (unit.analysis(ThreadHints.class, ThreadHints::new).showsThreads
            && !isAlwaysLocked(storage, collection));
  }

  /** Whether the file shows that the collection may be of a class with code of the user's own. */
  public static boolean mayBeCustom(TreePath collection) {
    List<TreePath> candidates = new ArrayList<>(Origins.of(collection).sources());
    candidates.add(TreePaths.bare(collection));
    for (TreePath source : candidates) {
      Tree tree = source.getLeaf();
      Type type =
          ASTHelpers.getUpperBound(
              requireNonNull(getType(tree)), SourceUnit.of(collection).types());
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
  public static boolean mayBeLazy(TreePath source) {
    SourceUnit unit = SourceUnit.of(source);
    Ownership storage = Ownership.of(source);
    if (storage.kind() != Ownership.Kind.PARAMETER && storage.kind() != Ownership.Kind.UNKNOWN) {
      return storage.kind() == Ownership.Kind.COMPUTED;
    }
    return !storage.type().hasTag(TypeTag.ARRAY)
        && (!Supertypes.of(unit).is(storage.type(), Classes.COLLECTION, Classes.MAP)
            || unit.analysis(ThreadHints.class, ThreadHints::new).makesLazyViews);
  }

  /** The author may know of a thread that the code of this file does not show. */
  private static boolean commentSpeaksOfThreads(TreePath place) {
    SourceUnit unit = SourceUnit.of(place);
    TreePath statement = TreePaths.statement(place);
    if (statement == null || !(statement.getParentPath().getLeaf() instanceof BlockTree block)) {
      return false;
    }
    int index = block.getStatements().indexOf(statement.getLeaf());
    Tree previous = index == 0 ? null : block.getStatements().get(index - 1);
    int from =
        previous != null && unit.hasSource(previous) ? unit.end(previous) : unit.start(block);
    int lineEnd = unit.text().indexOf('\n', unit.end(place));
    return from >= 0
        && lineEnd > from
        && COMMENT
            .matcher(unit.text())
            .region(from, lineEnd)
            .results()
            .anyMatch(comment -> THREAD_WORDS.matcher(comment.group()).find());
  }

  private static boolean usesThreadLibrary(TreePath path) {
    Call call = Call.at(path);
    return call != null && isMadeForThreads(call.method().owner);
  }

  private static boolean fillsSharedField(TreePath creation) {
    VarSymbol target = Variables.writtenBy(creation.getParentPath().getLeaf());
    return target != null && Variables.isField(target) && usesThreadLibrary(creation);
  }

  private static boolean isMarkedForThreads(@Nullable Symbol symbol) {
    return symbol != null
        && ((symbol.flags() & (Flags.SYNCHRONIZED | Flags.VOLATILE)) != 0
            || (Variables.isField(symbol) && isMadeForThreads(symbol.type.tsym))
            || ASTHelpers.hasDirectAnnotationWithSimpleName(symbol, "GuardedBy"));
  }

  private static boolean isMadeForThreads(Symbol type) {
    String name = type.getQualifiedName().toString();
    return name.startsWith("java.util.concurrent.")
        || name.equals("java.lang.Thread")
        || name.equals("java.util.Timer");
  }

  /** A private field that only synchronized methods touch, each of them itself. */
  private static boolean isAlwaysLocked(Ownership storage, TreePath place) {
    VarSymbol field = storage.variable();
    return field != null
        && storage.kind() == Ownership.Kind.OWN_FIELD
        && field.isPrivate()
        && holdsLockOf(field, place)
        && SourceUnit.of(place).variables().uses(field).stream()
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
