package dev.iterlint.rules.deref.write.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.fix.LoopRewrite.Cursor;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.rules.deref.write.LostWriteFinder;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The repairs that store a lost value where the element came from. */
public record WriteThroughFix(ElementVariable variable, Place source, List<Place> lost) {
  private static final String TITLE = "Store the new value";

  public Optional<Fix> fix() {
    Place scope = variable.declaration().up();
    if (scope.isLambda()) {
      return scope.returnsNothing()
          ? new ReplaceAllFix(variable, source).fromForEach(scope)
          : returnNewValue();
    }
    if (!scope.isForEach()) {
      return scope.is(Tree.Kind.METHOD) ? Optional.empty() : storeWhereRead();
    }
    if (source.type() instanceof Type.ArrayType array) {
      return indexLoop(array);
    }
    Place map = Destination.mapOf(source);
    if (!Destination.accepts(source, variable)
        || (map == null && !source.isA(Classes.LIST))
        || changesStructure(scope)) {
      return Optional.empty();
    }
    return new ReplaceAllFix(variable, source)
        .fromLoop(map)
        .filter(unused -> !Destination.hasLiveView(source))
        .or(() -> map == null ? listIteratorLoop() : entryLoop(map));
  }

  private Optional<Fix> returnNewValue() {
    FixBuilder fix = builder();
    for (Place write : lost) {
      String value =
          LostWriteFinder.returnsOldValue(write) ? NewValue.of(write, variable, fix) : null;
      if (value == null) {
        return Optional.empty();
      }
      fix.replace(write, value);
    }
    return fix.build("Return the new value", Grade.SURE);
  }

  private Optional<Fix> indexLoop(Type.ArrayType array) {
    VarSymbol named = source.variable();
    // A call may give a new array each time, and then the write would be lost all the same.
    boolean isRow =
        source.isArrayAccess() && !variable.origin().up().is(Tree.Kind.LABELED_STATEMENT);
    if (!source.unit().types().isSameType(array.elemtype, variable.symbol().type)
        || !(isRow || (named != null && staysTheSame(named)))) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String index = fix.freshIndex();
    String elements = isRow ? fix.freshName("row") : fix.source(source);
    if (isRow) {
      fix.insertBefore(
          variable.origin(), fix.type(array) + " " + elements + " = " + fix.source(source) + ";");
    }
    new LoopRewrite(variable.origin(), fix).toIndex(index, elements + ".length", null);
    source
        .unit()
        .uses(variable.symbol())
        .forEach(use -> fix.replace(use, elements + "[" + index + "]"));
    return fix.build(TITLE, WriteBack.grade(variable));
  }

  private boolean staysTheSame(VarSymbol array) {
    return Footprint.seemsRepeatable(source)
        && !(Rebinding.happensIn(source.body(), Identity.of(source))
            && (Variables.isField(array) || Variables.isWrittenIn(array, variable.origin())));
  }

  private Optional<Fix> listIteratorLoop() {
    // The iterators of a copy-on-write list cannot set.
    if (Origins.of(source).mayBe(Trait.CONCURRENT)) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String iterator = fix.freshName("iterator", "it");
    String opener = fix.operand(source) + ".listIterator()";
    new LoopRewrite(variable.origin(), fix)
        .toCursor(Cursor.LIST_ITERATOR, source, iterator, opener);
    return storeAfterWrites(iterator + ".set(" + variable.name() + ");", fix);
  }

  private Optional<Fix> entryLoop(Place map) {
    if (ElementTypes.of(map).isEmpty()
        || ElementTypes.of(map).get(0) instanceof Type.CapturedType) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String entry = fix.freshName("entry");
    new LoopRewrite(variable.origin(), fix).toEntries(entry, map, entry + ".getValue()");
    return storeAfterWrites(entry + ".setValue(" + variable.name() + ");", fix);
  }

  /** The repair for a local that was read from an iterator, an entry or a position. */
  private Optional<Fix> storeWhereRead() {
    FixBuilder fix = builder();
    Place read = variable.origin();
    String value = variable.name();
    if (!Footprint.seemsRepeatable(source)
        || !Destination.accepts(source, variable)
        || movesOnBeforeWrite()) {
      return Optional.empty();
    }
    String holder = fix.operand(source);
    if (read.isArrayAccess()) {
      return storeAfterWrites(fix.source(read) + " = " + value + ";", fix);
    }
    if (source.isA(Classes.ENTRY)) {
      return storeAfterWrites(holder + ".setValue(" + value + ");", fix);
    }
    if (source.isA(Classes.LIST)) {
      String index = fix.source(requireNonNull(Call.at(read)).arguments().get(0));
      return storeAfterWrites(holder + ".set(" + index + ", " + value + ");", fix);
    }
    return source.isA(Classes.LIST_ITERATOR) || becomesListIterator(fix)
        ? storeAfterWrites(holder + ".set(" + value + ");", fix)
        : Optional.empty();
  }

  /** Whether the iterator or index can leave the element between the read and a lost write. */
  private boolean movesOnBeforeWrite() {
    Place read = variable.origin();
    Flow flow = Flow.around(read);
    Set<VarSymbol> named = read.variables();
    List<Place> moves =
        flow.body()
            .code()
            .find(
                each ->
                    (each.isWrite() && named.contains(each.written()))
                        || (!each.equals(read) && disturbs(each)));
    Predicate<Node> rereads = node -> node.tree() == variable.start();
    List<Node> moved =
        flow.after(variable.start()).overAllPaths().stoppingAt(rereads).all(flow.nodesFor(moves));
    return flow.after(moved).overAllPaths().stoppingAt(rereads).reachesAny(lost);
  }

  private boolean disturbs(Place path) {
    Call call = Call.invocationAt(path);
    if (call == null || source.isArray()) {
      return false;
    }
    Access access = Access.of(call);
    if (Identity.same(source, call.receiver())) {
      return access == null || access == Access.NEXT || access == Access.PREVIOUS;
    }
    return source.isA(Classes.ITERATOR)
        && call.arguments().stream().anyMatch(argument -> Identity.same(source, argument));
  }

  /** Turns {@code Iterator<T> it = list.iterator()} into a ListIterator. */
  private boolean becomesListIterator(FixBuilder fix) {
    VarSymbol iterator = source.variable();
    Call opener = Call.at(source.unit().onlyValue(iterator));
    Place list = !Role.GET_ITERATOR.matches(opener) ? null : opener.receiver();
    if (opener == null
        || list == null
        || !list.isA(Classes.LIST)
        || !Destination.accepts(list, variable)
        || Origins.of(list).mayBe(Trait.CONCURRENT)
        || !(opener.path().user().tree() instanceof VariableTree declaration)) {
      return false;
    }
    if (!source.unit().hasImplicitType(getSymbol(declaration))) {
      Tree type = declaration.getType();
      fix.replace(
          type instanceof ParameterizedTypeTree generic ? generic.getType() : type,
          fix.type(Classes.LIST_ITERATOR));
    }
    fix.rename(opener, "listIterator");
    return true;
  }

  /** Stores after each write that can be the last of its iteration. */
  private Optional<Fix> storeAfterWrites(String store, FixBuilder fix) {
    for (Place write : LostWriteFinder.lastOfIteration(variable)) {
      if (!write.isStatement()) {
        return Optional.empty();
      }
      fix.insertAfter(write.up(), store);
    }
    return fix.build(TITLE, WriteBack.grade(variable));
  }

  private boolean changesStructure(Place loop) {
    AccessPath walked = Identity.of(source).backing();
    return ChangeAnalysis.ofRunning(loop).stream()
        .anyMatch(change -> change.collection().equals(walked));
  }

  private FixBuilder builder() {
    return new FixBuilder(variable.declaration());
  }
}
