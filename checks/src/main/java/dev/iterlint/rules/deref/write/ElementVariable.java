package dev.iterlint.rules.deref.write;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Search;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A local variable that starts as a copy of an element.
 *
 * @param origin the for-each loop, the call that runs the lambda, or the expression that reads the
 *     element
 * @param source the collection, array, iterator or entry that the element is in
 */
public record ElementVariable(VarSymbol symbol, Place declaration, Place origin, Place source) {
  static @Nullable ElementVariable at(Place declaration) {
    VarSymbol symbol = declaration.declared();
    Place scope = declaration.up();
    if (scope.isForEach()) {
      return new ElementVariable(symbol, declaration, scope, scope.iterated());
    }
    if (scope.isLambda()) {
      Call runner = Callbacks.traversing(scope);
      Traversal traversal = runner == null ? null : Traversal.at(runner.path());
      return traversal == null || !traversal.variables().contains(symbol)
          ? null
          : new ElementVariable(symbol, declaration, traversal.path(), traversal.source());
    }
    if (scope.is(Tree.Kind.METHOD)) {
      Call runner = Callbacks.traversing(scope);
      Place source = runner == null ? null : runner.subject();
      return runner == null || source == null
          ? null
          : new ElementVariable(symbol, declaration, runner.path(), source);
    }
    List<Place> starts =
        readBy(declaration) != null
            ? List.of(declaration)
            : declaration.unit().writes(symbol).stream()
                .filter(write -> readBy(write) != null)
                .toList();
    if (starts.size() != 1) {
      return null;
    }
    Place source = readBy(starts.get(0));
    Place read = requireNonNull(starts.get(0).storedValue()).bare();
    return source == null || !isCurrentElement(read, source)
        ? null
        : new ElementVariable(symbol, declaration, read, source);
  }

  /** The iterator, entry, list or array from which a declaration or assignment takes its value. */
  static @Nullable Place readBy(Place write) {
    Place value = write.storedValue();
    Place read = value == null ? null : value.bare();
    if (read != null && read.isArrayAccess()) {
      return read.qualifier();
    }
    Access access = Access.of(Call.at(read));
    boolean readsElement =
        access == Access.NEXT
            || access == Access.PREVIOUS
            || access == Access.ENTRY_VALUE
            || access == Access.ELEMENT;
    return readsElement ? Call.receiverAt(read) : null;
  }

  private static boolean isCurrentElement(Place read, Place source) {
    if (source.isA(Classes.ITERATOR, Classes.ENUMERATION)) {
      return IterationCode.repeats(read) || source.isA(Classes.LIST_ITERATOR);
    }
    if (source.isA(Classes.ENTRY)) {
      return IterationCode.isElement(source);
    }
    return Traversal.around(read).stream()
        .filter(traversal -> traversal.kind() == Traversal.Kind.INDEX_LOOP)
        .flatMap(
            traversal -> requireNonNull(IndexLoop.at(traversal.path())).elementReads().stream())
        .anyMatch(each -> each.tree() == read.tree());
  }

  /** The declaration or assignment that gives the variable its element. */
  public Tree start() {
    for (Tree tree : origin) {
      if (symbol.equals(Variables.writtenBy(tree))) {
        return tree;
      }
    }
    return declaration.tree();
  }

  /** The paths on which the variable still has the value of a write. */
  Search keeping(Place write) {
    return Flow.around(declaration).after(write.tree()).overAllPaths().whileUnchanged(symbol);
  }

  /** Whether one of the reads that count can see the value of a write. */
  public boolean isReadAfter(Place write, Predicate<Place> counts) {
    List<Place> reads = new ArrayList<>();
    for (Place use : declaration.unit().uses(symbol)) {
      if (!use.isOverwritten() && counts.test(use)) {
        reads.add(use);
        // A compound assignment reads its target when it is evaluated itself.
        if (Variables.targetOf(use.user().tree()) == use.withParentheses().tree()) {
          reads.add(use.user());
        }
      }
    }
    return keeping(write).reachesAny(reads);
  }

  public String name() {
    return symbol.name.toString();
  }
}
