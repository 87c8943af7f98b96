package dev.iterlint.proof;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Concurrency;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Signs that another thread uses a collection. */
public final class ThreadHints {
  private static final Pattern COMMENT = Pattern.compile("//.*|(?s:/\\*.*?\\*/)");

  private static final Pattern THREAD_WORDS =
      Pattern.compile(
          "thread|concurrent|synchroniz|\\brace\\b|\\bCME\\b", Pattern.CASE_INSENSITIVE);

  private final boolean showsThreads;

  private ThreadHints(SourceUnit unit) {
    showsThreads =
        !unit.index().ofKind(Tree.Kind.SYNCHRONIZED).isEmpty()
            || !unit.index().callsNamed(Concurrency.LOCK_METHODS).isEmpty()
            || unit.index().callsNamed(Concurrency.TASK_METHODS).stream()
                .anyMatch(ThreadHints::usesThreadLibrary)
            || unit.index().ofKind(Tree.Kind.NEW_CLASS).stream()
                .anyMatch(ThreadHints::fillsSharedField)
            || unit.index().ofKind(Tree.Kind.METHOD, Tree.Kind.VARIABLE).stream()
                .anyMatch(path -> isMarkedForThreads(path.tree()));
  }

  /** Whether another thread may change the collection while this one reads it. */
  public static boolean mayBeConcurrent(Place collection, Place until) {
    SourceUnit unit = collection.unit();
    Ownership owned = Ownership.of(collection);
    if (owned.isConfined(until)) {
      return false;
    }
    return Origins.of(collection).mayBe(Trait.CONCURRENT, Trait.SYNCHRONIZED)
        || commentSpeaksOfThreads(collection)
        || (unit.analysis(ThreadHints.class, ThreadHints::new).showsThreads
            && !isAlwaysLocked(owned, collection));
  }

  /** The author may know of a thread that the code of this file does not show. */
  private static boolean commentSpeaksOfThreads(Place place) {
    SourceUnit unit = place.unit();
    Place statement = place.statement();
    if (statement == null || !(statement.up().tree() instanceof BlockTree block)) {
      return false;
    }
    int index = block.getStatements().indexOf(statement.tree());
    Tree previous = index == 0 ? null : block.getStatements().get(index - 1);
    int from =
        previous != null && unit.hasSource(previous) ? unit.end(previous) : unit.start(block);
    int lineEnd = unit.text().indexOf('\n', place.end());
    return from >= 0
        && lineEnd > from
        && COMMENT
            .matcher(unit.text())
            .region(from, lineEnd)
            .results()
            .anyMatch(comment -> THREAD_WORDS.matcher(comment.group()).find());
  }

  private static boolean usesThreadLibrary(Place path) {
    Call call = Call.at(path);
    return call != null && Concurrency.isMadeForThreads(call.method().owner);
  }

  private static boolean fillsSharedField(Place creation) {
    VarSymbol target = creation.up().written();
    return target != null && Variables.isField(target) && usesThreadLibrary(creation);
  }

  private static boolean isMarkedForThreads(Tree declaration) {
    Symbol symbol = getSymbol(declaration);
    return symbol != null
        && ((symbol.flags() & (Flags.SYNCHRONIZED | Flags.VOLATILE)) != 0
            || (Variables.isField(symbol) && Concurrency.isMadeForThreads(symbol.type.tsym))
            || Concurrency.isMarkedAsGuarded(symbol, declaration));
  }

  /** A private field that only synchronized methods touch, each of them itself. */
  private static boolean isAlwaysLocked(Ownership owned, Place place) {
    VarSymbol field = owned.variable();
    return field != null
        && owned.kind() == Ownership.Kind.OWN_FIELD
        && field.isPrivate()
        && holdsLockOf(field, place)
        && place.unit().uses(field).stream()
            .allMatch(
                use ->
                    holdsLockOf(field, use)
                        && !(use.isMemberSelect() && !use.qualifier().isThis()));
  }

  private static boolean holdsLockOf(VarSymbol field, Place place) {
    MethodSymbol method = place.body().method();
    return method != null
        && method.owner.equals(field.owner)
        && method.isStatic() == field.isStatic()
        && method.getModifiers().contains(Modifier.SYNCHRONIZED);
  }
}
