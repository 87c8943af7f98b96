package dev.iterlint.rules.deref.write.fix;

import static dev.iterlint.model.Classes.ENTRY;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.rules.deref.write.LostWriteFinder;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The repairs that store a lost value where the element came from. */
public final class WriteThroughFix {
  private static final String TITLE = "Store the new value";

  private final ElementVariable variable;
  private final List<TreePath> lost;
  private final SourceUnit unit;

  private final Destination destination;
  private final TreePath source;

  public WriteThroughFix(ElementVariable variable, List<TreePath> lost, SourceUnit unit) {
    this.variable = variable;
    this.lost = lost;
    this.unit = unit;
    this.destination = new Destination(variable, unit);
    this.source = variable.source();
  }

  public Optional<Fix> fix() {
    TreePath scope = variable.declaration().getParentPath();
    if (scope.getLeaf() instanceof LambdaExpressionTree) {
      return TreePaths.returnsNothing(scope)
          ? new ReplaceAllFix(variable, unit).fromForEach(scope)
          : returnNewValue();
    }
    if (!(scope.getLeaf() instanceof EnhancedForLoopTree loop)) {
      return scope.getLeaf() instanceof MethodTree ? Optional.empty() : storeWhereRead();
    }
    if (typeOf(source) instanceof Type.ArrayType array) {
      return indexLoop(array);
    }
    TreePath map = destination.mapBehind(source);
    if (!destination.accepts(source)
        || (map == null && !isA(source, LIST))
        || changesStructure(scope)) {
      return Optional.empty();
    }
    return new ReplaceAllFix(variable, unit)
        .fromLoop(loop, map)
        .or(() -> map == null ? listIteratorLoop() : entryLoop(map));
  }

  private Optional<Fix> returnNewValue() {
    FixBuilder fix = builder();
    for (TreePath write : lost) {
      String value =
          LostWriteFinder.returnsOldValue(write) ? NewValue.of(write, variable, fix) : null;
      if (value == null) {
        return Optional.empty();
      }
      fix.replace(write, value);
    }
    return fix.build("Return the new value");
  }

  private Optional<Fix> indexLoop(Type.ArrayType array) {
    VarSymbol named = Variables.named(source);
    // A call may give a new array each time, and then the write would be lost all the same.
    boolean isRow =
        source.getLeaf() instanceof ArrayAccessTree
            && !(variable.origin().getParentPath().getLeaf() instanceof LabeledStatementTree);
    if (!unit.types().isSameType(array.elemtype, variable.symbol().type)
        || !(isRow || (named != null && staysTheSame(named)))) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String index = fix.freshName("i");
    String elements = isRow ? fix.freshName("row") : fix.source(source);
    if (isRow) {
      fix.insertBefore(
          variable.origin(), fix.type(array) + " " + elements + " = " + fix.source(source) + ";");
    }
    new LoopRewrite(variable.origin(), fix).toIndex(index, elements + ".length", null);
    unit.variables()
        .uses(variable.symbol())
        .forEach(use -> fix.replace(use, elements + "[" + index + "]"));
    return fix.build(TITLE);
  }

  private boolean staysTheSame(VarSymbol array) {
    return Footprint.isRepeatable(source)
        && !(Rebinding.happensIn(Body.around(source), Identity.of(source))
            && (Variables.isField(array) || Variables.isWrittenIn(array, variable.origin())));
  }

  private Optional<Fix> listIteratorLoop() {
    // The iterators of a copy-on-write list cannot set.
    if (Origins.of(source).mayBe(Trait.CONCURRENT)) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String iterator = fix.freshName("iterator");
    new LoopRewrite(variable.origin(), fix)
        .toCursor(
            LoopRewrite.Cursor.LIST_ITERATOR,
            ElementTypes.of(source).get(0),
            iterator,
            fix.operand(source) + ".listIterator()");
    return storeAfterWrites(iterator + ".set(" + variable.name() + ");", fix);
  }

  private Optional<Fix> entryLoop(TreePath map) {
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
    TreePath read = variable.origin();
    String value = variable.name();
    if (!Footprint.isRepeatable(source) || !destination.accepts(source) || movesOnBeforeWrite()) {
      return Optional.empty();
    }
    String holder = fix.operand(source);
    if (read.getLeaf() instanceof ArrayAccessTree) {
      return storeAfterWrites(fix.source(read) + " = " + value + ";", fix);
    }
    if (isA(source, ENTRY)) {
      return storeAfterWrites(holder + ".setValue(" + value + ");", fix);
    }
    if (isA(source, LIST)) {
      String index = fix.source(requireNonNull(Call.at(read)).arguments().get(0));
      return storeAfterWrites(holder + ".set(" + index + ", " + value + ");", fix);
    }
    return isA(source, LIST_ITERATOR) || becomesListIterator(fix)
        ? storeAfterWrites(holder + ".set(" + value + ");", fix)
        : Optional.empty();
  }

  /** Whether the iterator or index can leave the element between the read and a lost write. */
  private boolean movesOnBeforeWrite() {
    TreePath read = variable.origin();
    Flow flow = Flow.around(read);
    Set<VarSymbol> named = Variables.namedIn(read);
    List<TreePath> moves =
        TreePaths.find(
            flow.body().code(),
            each ->
                (Variables.targetOf(each.getLeaf()) != null
                        && named.contains(Variables.writtenBy(each.getLeaf())))
                    || (each.getLeaf() != read.getLeaf() && disturbs(each)));
    Predicate<Node> rereads = node -> node.tree() == variable.start();
    List<Node> moved =
        flow.after(variable.start()).overAllPaths().stoppingAt(rereads).all(flow.nodesFor(moves));
    return flow.after(moved).overAllPaths().stoppingAt(rereads).reaches(flow.nodesFor(lost));
  }

  private boolean disturbs(TreePath path) {
    Call call = Call.invocationAt(path);
    if (call == null || ElementTypes.isArray(source)) {
      return false;
    }
    Access access = Access.of(call);
    if (Identity.same(source, call.receiver())) {
      return access == null || access == Access.NEXT || access == Access.PREVIOUS;
    }
    return isA(source, ITERATOR)
        && call.arguments().stream().anyMatch(argument -> Identity.same(source, argument));
  }

  /** Turns {@code Iterator<T> it = list.iterator()} into a ListIterator. */
  private boolean becomesListIterator(FixBuilder fix) {
    VarSymbol iterator = Variables.named(source);
    Call opener = Call.at(unit.variables().onlyValue(iterator));
    TreePath list = opener == null || !Role.GET_ITERATOR.matches(opener) ? null : opener.receiver();
    if (opener == null
        || list == null
        || !isA(list, LIST)
        || !destination.accepts(list)
        || Origins.of(list).mayBe(Trait.CONCURRENT)
        || !(TreePaths.parent(opener.path()).getLeaf() instanceof VariableTree declaration)) {
      return false;
    }
    if (!ASTHelpers.hasImplicitType(declaration, unit.state())) {
      Tree type = declaration.getType();
      fix.replace(
          type instanceof ParameterizedTypeTree generic ? generic.getType() : type,
          fix.type(LIST_ITERATOR));
    }
    fix.rename(opener, "listIterator");
    return true;
  }

  /** Stores after each write that can be the last of its round. */
  private Optional<Fix> storeAfterWrites(String store, FixBuilder fix) {
    for (TreePath write : LostWriteFinder.lastOfRound(variable)) {
      if (!TreePaths.isStatement(write)) {
        return Optional.empty();
      }
      fix.insertAfter(write.getParentPath(), store);
    }
    return fix.build(TITLE);
  }

  private boolean changesStructure(TreePath loop) {
    AccessPath walked = Identity.of(source).backing();
    return ChangeAnalysis.ofRunning(loop).stream()
        .anyMatch(change -> change.collection().equals(walked));
  }

  private FixBuilder builder() {
    return new FixBuilder(variable.declaration());
  }
}
