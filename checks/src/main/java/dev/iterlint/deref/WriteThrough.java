package dev.iterlint.deref;

import static dev.iterlint.model.Classes.ENTRY;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Classes.MAP;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.google.errorprone.util.Reachability;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Changes;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.ForEachLoops;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.identity.Ref;
import dev.iterlint.model.Access;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The repairs that store a lost value where the element came from. */
final class WriteThrough {
  private static final String TITLE = "Store the new value";

  private final ElementVariable variable;
  private final List<TreePath> lost;
  private final SourceUnit unit;
  private final Supertypes supertypes;
  private final TreePath source;

  WriteThrough(ElementVariable variable, List<TreePath> lost, SourceUnit unit) {
    this.variable = variable;
    this.lost = lost;
    this.unit = unit;
    this.supertypes = Supertypes.of(unit);
    this.source = variable.source();
  }

  Optional<Fix> fix() {
    TreePath scope = variable.declaration().getParentPath();
    if (scope.getLeaf() instanceof LambdaExpressionTree) {
      return Expressions.returnsNothing(scope.getLeaf(), unit)
          ? forEachToReplaceAll(scope)
          : returnNewValue();
    }
    if (!(scope.getLeaf() instanceof EnhancedForLoopTree loop)) {
      return storeWhereRead();
    }
    if (Expressions.typeOf(source) instanceof Type.ArrayType array) {
      return indexLoop(array);
    }
    TreePath map = mapBehind(source);
    if (!accepts(source)
        || (map == null && !supertypes.is(source, LIST))
        || changesStructure(scope)) {
      return Optional.empty();
    }
    return loopToReplaceAll(loop, map)
        .or(() -> map == null ? listIteratorLoop(loop) : entryLoop(loop, map));
  }

  private Optional<Fix> returnNewValue() {
    FixBuilder fix = builder();
    for (TreePath write : lost) {
      String value =
          LostWrites.returnsOldValue(write) ? NewValue.of(write, variable, fix, unit) : null;
      if (value == null) {
        return Optional.empty();
      }
      fix.replace(write.getLeaf(), value);
    }
    return fix.build("Return the new value");
  }

  private Optional<Fix> forEachToReplaceAll(TreePath function) {
    Call forEach = requireNonNull(Call.at(variable.origin()));
    Body lambda = new Body(function);
    TreePath map = mapBehind(source);
    boolean isMap = supertypes.is(source, MAP);
    if (!TreePaths.isWithin(function, forEach.tree())
        || !forEach.name().startsWith("forEach")
        || Pipeline.endingAt(forEach.path(), unit).stages().size() > 1
        || !Expressions.isDiscarded(forEach.path(), unit)
        || !TreePaths.isWithin(source, forEach.tree())
        || !(isMap
            ? lambda.parameters().indexOf(variable.symbol()) == 1
            : map != null || supertypes.is(source, LIST))
        || !accepts(source)) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    Tree select = ((MethodInvocationTree) forEach.tree()).getMethodSelect();
    if (forEach.receiver() != null
        && requireNonNull(forEach.receiver()).getLeaf() == source.getLeaf()
        && map == null) {
      fix.replace(unit.end(select) - forEach.name().length(), unit.end(select), "replaceAll");
    } else {
      fix.replace(select, fix.operand((map == null ? source : map).getLeaf()) + ".replaceAll");
    }
    Tree code = lambda.code().getLeaf();
    if (map != null) {
      fix.replace(unit.start(function.getLeaf()), unit.start(code), parameters(map, fix) + " -> ");
    }
    String value =
        Layout.of(unit).commentsIn(unit.start(code), unit.end(code)).isEmpty()
            ? NewValue.afterRunning(lambda.code(), variable, fix, unit)
            : null;
    if (value != null) {
      fix.replace(code, value);
    } else if (code instanceof BlockTree block) {
      String result = "return " + variable.name() + ";";
      lambda
          .find(tree -> tree instanceof ReturnTree)
          .forEach(exit -> fix.replace(exit.getLeaf(), result));
      TreePath last = Iterables.getLast(TreePaths.statements(lambda.code()));
      if (Reachability.canCompleteNormally(block)) {
        fix.insertAfter(last, result);
      }
    } else if (!(code instanceof AssignmentTree || code instanceof CompoundAssignmentTree)) {
      return Optional.empty();
    }
    return fix.build(TITLE);
  }

  private Optional<Fix> loopToReplaceAll(EnhancedForLoopTree loop, @Nullable TreePath map) {
    TreePath path = variable.origin();
    TreePath body = new TreePath(path, loop.getStatement());
    FixBuilder fix = builder();
    String value = NewValue.afterRunning(body, variable, fix, unit);
    // In a lambda the variable is boxed, which matters to == and to overloads.
    boolean mindsBoxing =
        variable.symbol().type.isPrimitive()
            && !TreePaths.find(body, each -> mindsBoxing(each)).isEmpty();
    if (value == null
        || mindsBoxing
        || path.getParentPath().getLeaf() instanceof LabeledStatementTree
        || !Lambdas.canHold(path, unit)
        || !JumpTargets.leaving(body).isEmpty()) {
      return Optional.empty();
    }
    return fix.replace(
            loop,
            fix.operand((map == null ? source : map).getLeaf())
                + ".replaceAll("
                + parameters(map, fix)
                + " -> "
                + value
                + ");")
        .build(TITLE);
  }

  private boolean mindsBoxing(TreePath use) {
    if (!variable.symbol().equals(Variables.named(use.getLeaf()))) {
      return false;
    }
    Tree user = TreePaths.parent(use).getLeaf();
    Call taker = Call.taking(use);
    return user instanceof TypeCastTree
        || user.getKind() == Tree.Kind.EQUAL_TO
        || user.getKind() == Tree.Kind.NOT_EQUAL_TO
        || (taker != null
            && !taker.method().owner.getQualifiedName().contentEquals("java.lang.Math"));
  }

  private String parameters(@Nullable TreePath map, FixBuilder fix) {
    return map == null
        ? variable.name()
        : "(" + fix.freshName("key") + ", " + variable.name() + ")";
  }

  private Optional<Fix> indexLoop(Type.ArrayType array) {
    VarSymbol named = Variables.named(source.getLeaf());
    if (named == null
        || !Expressions.isRepeatable(source, unit)
        || !unit.types().isSameType(array.elemtype, variable.symbol().type)
        || (Rebinding.of(unit).happensIn(Body.around(source), Identity.of(unit).ref(source))
            && isAssignedInLoop(named))) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String index = fix.freshName("i");
    String elements = fix.source(source.getLeaf());
    ForEachLoops.rewrite(
        variable.origin(),
        "int " + index + " = 0; " + index + " < " + elements + ".length; " + index + "++",
        "",
        fix,
        unit);
    unit.variables()
        .uses(variable.symbol())
        .forEach(use -> fix.replace(use.getLeaf(), elements + "[" + index + "]"));
    return fix.build(TITLE);
  }

  private boolean isAssignedInLoop(VarSymbol array) {
    return Variables.isField(array)
        || unit.variables().writes(array).stream()
            .anyMatch(write -> TreePaths.isWithin(write, variable.origin().getLeaf()));
  }

  private Optional<Fix> listIteratorLoop(EnhancedForLoopTree loop) {
    // The iterators of a copy-on-write list cannot set.
    if (Origins.of(source, unit).mayBe(Trait.CONCURRENT)) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String iterator = fix.freshName("iterator");
    String type =
        fix.type(LIST_ITERATOR) + "<" + fix.type(requireNonNull(storedType(source))) + ">";
    String header =
        type
            + " "
            + iterator
            + " = "
            + fix.operand(source.getLeaf())
            + ".listIterator(); "
            + iterator
            + ".hasNext(); ";
    return storeInLoop(
        loop, header, iterator + ".next()", iterator + ".set(" + variable.name() + ");", fix);
  }

  private Optional<Fix> entryLoop(EnhancedForLoopTree loop, TreePath map) {
    Type key = Lookup.KEY.comparedType(Expressions.typeOf(map), unit);
    if (key == null || key instanceof Type.CapturedType) {
      return Optional.empty();
    }
    FixBuilder fix = builder();
    String entry = fix.freshName("entry");
    String type =
        fix.type(MAP)
            + ".Entry<"
            + fix.type(key)
            + ", "
            + fix.type(requireNonNull(storedType(source)))
            + ">";
    String header = type + " " + entry + " : " + fix.operand(map.getLeaf()) + ".entrySet()";
    return storeInLoop(
        loop, header, entry + ".getValue()", entry + ".setValue(" + variable.name() + ");", fix);
  }

  private Optional<Fix> storeInLoop(
      EnhancedForLoopTree loop, String header, String read, String store, FixBuilder fix) {
    ForEachLoops.rewrite(
        variable.origin(),
        header,
        ForEachLoops.declaration(loop, unit) + " = " + read + ";",
        fix,
        unit);
    return storeAfterWrites(store, fix);
  }

  /** The repair for a local that was read from an iterator, an entry or a position. */
  private Optional<Fix> storeWhereRead() {
    FixBuilder fix = builder();
    TreePath read = variable.origin();
    String value = variable.name();
    if (!Expressions.isRepeatable(source, unit) || !accepts(source) || movesOnBeforeWrite()) {
      return Optional.empty();
    }
    String holder = fix.operand(source.getLeaf());
    if (read.getLeaf() instanceof ArrayAccessTree) {
      return storeAfterWrites(fix.source(read.getLeaf()) + " = " + value + ";", fix);
    }
    if (supertypes.is(source, ENTRY)) {
      return storeAfterWrites(holder + ".setValue(" + value + ");", fix);
    }
    if (supertypes.is(source, LIST)) {
      String index = fix.source(requireNonNull(Call.at(read)).arguments().get(0).getLeaf());
      return storeAfterWrites(holder + ".set(" + index + ", " + value + ");", fix);
    }
    return supertypes.is(source, LIST_ITERATOR) || becomesListIterator(fix)
        ? storeAfterWrites(holder + ".set(" + value + ");", fix)
        : Optional.empty();
  }

  /** Whether the iterator or index can leave the element between the read and a lost write. */
  private boolean movesOnBeforeWrite() {
    TreePath read = variable.origin();
    Flow flow = Flow.around(unit, read);
    Set<VarSymbol> route = new HashSet<>();
    TreePaths.forEach(read, each -> route.add(Variables.named(each.getLeaf())));
    List<TreePath> moves =
        TreePaths.find(
            flow.body().code(),
            each ->
                (Variables.targetOf(each.getLeaf()) != null
                        && Variables.writtenBy(each.getLeaf()) != null
                        && route.contains(Variables.writtenBy(each.getLeaf())))
                    || (each.getLeaf() != read.getLeaf() && disturbs(each)));
    Predicate<Node> rereads = node -> node.tree() == variable.declaration().getLeaf();
    List<Node> moved =
        flow.after(variable.declaration().getLeaf())
            .overAllPaths()
            .stoppingAt(rereads)
            .all(flow.nodesFor(moves));
    return flow.after(moved).overAllPaths().stoppingAt(rereads).reaches(flow.nodesFor(lost));
  }

  private boolean disturbs(TreePath path) {
    Call call = path.getLeaf() instanceof MethodInvocationTree ? Call.at(path) : null;
    if (call == null || Expressions.typeOf(source) instanceof Type.ArrayType) {
      return false;
    }
    Access access = Access.TABLE.lookup(call, unit);
    if (Expressions.same(source, call.receiver(), unit)) {
      return access == null || access == Access.NEXT || access == Access.PREVIOUS;
    }
    return supertypes.is(source, ITERATOR)
        && call.arguments().stream().anyMatch(argument -> Expressions.same(source, argument, unit));
  }

  /** Turns {@code Iterator<T> it = list.iterator()} into a ListIterator. */
  private boolean becomesListIterator(FixBuilder fix) {
    VarSymbol iterator = Variables.named(source.getLeaf());
    Call opener = Call.at(unit.variables().onlyValue(iterator));
    TreePath list = opener == null || !opener.isNamed("iterator") ? null : opener.receiver();
    if (opener == null
        || list == null
        || !supertypes.is(list, LIST)
        || !accepts(list)
        || Origins.of(list, unit).mayBe(Trait.CONCURRENT)
        || !(TreePaths.parent(opener.path()).getLeaf() instanceof VariableTree declaration)) {
      return false;
    }
    if (!ASTHelpers.hasImplicitType(declaration, unit.state())) {
      Tree type = declaration.getType();
      fix.replace(
          type instanceof ParameterizedTypeTree generic ? generic.getType() : type,
          fix.type(LIST_ITERATOR));
    }
    int end = unit.end(((MethodInvocationTree) opener.tree()).getMethodSelect());
    fix.replace(end - opener.name().length(), end, "listIterator");
    return true;
  }

  /** Stores behind each write that can be the last of its round. */
  private Optional<Fix> storeAfterWrites(String store, FixBuilder fix) {
    for (TreePath write : LostWrites.lastOfRound(variable, unit)) {
      if (!(write.getParentPath().getLeaf() instanceof ExpressionStatementTree)) {
        return Optional.empty();
      }
      fix.insertAfter(write.getParentPath(), store);
    }
    return fix.build(TITLE);
  }

  private @Nullable TreePath mapBehind(TreePath collection) {
    Call view = Call.at(collection);
    TreePath map = view != null && View.of(view, unit) == View.VALUES ? view.receiver() : null;
    return map != null && supertypes.is(map, MAP) ? map : null;
  }

  /** Whether the variable's value can be stored there, and someone will see it. */
  private boolean accepts(TreePath container) {
    Type stored = storedType(container);
    Type own = variable.symbol().type;
    if (stored == null
        || stored instanceof Type.CapturedType
        || !unit.types()
            .isSameType(unit.types().boxedTypeOrType(own), unit.types().boxedTypeOrType(stored))) {
      return false;
    }
    Ref ref = Identity.of(unit).ref(container);
    boolean isTemporary = Call.at(container) != null && ref.root().kind() == Ref.Kind.RESULT;
    Traversal entries =
        supertypes.is(container, ENTRY) ? IterationCode.handing(container, unit) : null;
    TreePath owner = entries == null ? container : entries.source();
    return !isTemporary
        && !Identity.of(unit).ref(owner).hasView(View.READ_ONLY, View.TRANSFORMED, View.FILTERED)
        && Origins.of(owner, unit).sources().stream()
            .noneMatch(origin -> Trait.shownBy(origin, unit).contains(Trait.IMMUTABLE))
        && !Trait.shownBy(owner, unit).contains(Trait.IMMUTABLE);
  }

  private @Nullable Type storedType(TreePath container) {
    Type type = Expressions.typeOf(container);
    for (String pair : List.of(MAP, ENTRY)) {
      if (supertypes.is(type, pair)) {
        return supertypes.argument(type, pair, 1);
      }
    }
    return supertypes.is(type, ITERATOR)
        ? supertypes.argument(type, ITERATOR, 0)
        : TypeFit.of(unit).elementOf(type);
  }

  private boolean changesStructure(TreePath loop) {
    Ref walked = Identity.of(unit).ref(source).backing();
    return Changes.of(unit).ofRunning(loop).stream()
        .anyMatch(change -> change.target().backing().equals(walked));
  }

  private FixBuilder builder() {
    return new FixBuilder(unit, variable.declaration());
  }
}
