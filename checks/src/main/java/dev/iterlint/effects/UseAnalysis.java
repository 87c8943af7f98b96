package dev.iterlint.effects;

import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.LIST_ITERATOR;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.STREAMS;
import static dev.iterlint.model.Classes.SUPPLIER;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.MethodTable;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.traversal.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The uses that code makes of iterators, streams, iterables and suppliers. */
public final class UseAnalysis {
  /** Library calls that take an iterator from an {@code Iterable}, and may leave it unfinished. */
  private static final MethodTable<Boolean> MAY_STOP_EARLY =
      MethodTable.<Boolean>builder()
          .add(true, ITERABLE, "iterator spliterator")
          .add(
              true,
              ITERABLES,
              "all any contains elementsEqual find get getFirst indexOf isEmpty tryFind")
          .add(true, STREAMS, "stream")
          .build();

  private final SourceUnit unit;
  private final EffectAnalysis<Use> effects;

  private UseAnalysis(SourceUnit unit) {
    this.unit = unit;
    this.effects = new EffectAnalysis<>(unit, this::direct);
  }

  public static List<Effect<Use>> at(TreePath site) {
    return of(SourceUnit.of(site)).at(site);
  }

  public static List<Effect<Use>> in(Body body) {
    return of(body.unit()).in(body);
  }

  private static EffectAnalysis<Use> of(SourceUnit unit) {
    return unit.analysis(UseAnalysis.class, UseAnalysis::new).effects;
  }

  /**
   * The stream that an expression denotes: {@code parallel()} and its kin return their receiver.
   */
  public static AccessPath stream(TreePath expression) {
    Call call = Call.at(expression);
    TreePath receiver = call == null ? null : call.receiver();
    return receiver != null && StreamOperation.of(call) == StreamOperation.CONFIGURES
        ? stream(receiver)
        : Identity.of(expression);
  }

  /**
   * The test that keeps a loop going while a cursor has more: {@code hasNext()} or {@code
   * tryAdvance}.
   */
  public static @Nullable Call loopTest(TreePath loop) {
    TreePath condition = TreePaths.loopCondition(loop);
    for (TreePath test : condition == null ? List.<TreePath>of() : TreePaths.conjuncts(condition)) {
      Call call = Call.at(test);
      if (call != null
          && call.receiver() != null
          && (Access.HAS_NEXT.describes(call)
              || (call.isNamed("tryAdvance") && Consumption.of(call) != null))) {
        return call;
      }
    }
    return null;
  }

  /** The jumps that end a loop before its elements run out. */
  public static List<TreePath> earlyExits(TreePath loop) {
    TreePath body = TreePaths.bodyOf(loop);
    List<TreePath> exits = new ArrayList<>(JumpTargets.leaving(body));
    exits.removeIf(
        jump ->
            jump.getLeaf() instanceof ThrowTree
                || (jump.getLeaf() instanceof ContinueTree
                    && JumpTargets.of(jump) == loop.getLeaf()));
    return exits;
  }

  private List<Effect<Use>> direct(TreePath site) {
    List<Effect<Use>> uses = new ArrayList<>(0);
    Call call = Call.at(site);
    if (call == null) {
      addLoop(site, uses);
    } else {
      for (TreePath operand : Consumption.operands(call)) {
        addOperand(call, operand, uses);
      }
    }
    return uses;
  }

  private void addLoop(TreePath loop, List<Effect<Use>> uses) {
    if (loop.getLeaf() instanceof EnhancedForLoopTree forEach) {
      TreePath iterable = new TreePath(loop, forEach.getExpression());
      if (mayBeOneShot(iterable)) {
        addIterable(earlyExits(loop).isEmpty(), iterable, loop, uses);
      }
      return;
    }
    Call test = loopTest(loop);
    if (test != null) {
      boolean alone = test.tree() == requireNonNull(TreePaths.loopCondition(loop)).getLeaf();
      Use use =
          !alone
              ? Use.ADVANCES
              : !earlyExits(loop).isEmpty()
                  ? Use.SEARCHES
                  : onlySkips(loop) ? Use.DISCARDS : Use.DRAINS;
      addCursor(use, requireNonNull(test.receiver()), loop, uses);
    }
  }

  private boolean onlySkips(TreePath loop) {
    List<TreePath> body = TreePaths.statements(TreePaths.bodyOf(loop));
    return !(loop.getLeaf() instanceof ForLoopTree counted && !counted.getUpdate().isEmpty())
        && body.size() == 1
        && body.get(0).getLeaf() instanceof ExpressionStatementTree statement
        && Access.NEXT.describes(Call.at(new TreePath(body.get(0), statement.getExpression())));
  }

  private void addOperand(Call call, TreePath operand, List<Effect<Use>> uses) {
    SingleUse kind = SingleUse.of(operand);
    boolean isReceiver = call.indexOf(operand) < 0;
    if (kind == SingleUse.STREAM) {
      addStream(call, operand, isReceiver, uses);
    } else if (kind == SingleUse.CURSOR) {
      Use use = useOfCursor(call, operand);
      if (use != null) {
        addCursor(use, operand, call.path(), uses);
      }
      if (use == Use.DRAINS && (call.name().startsWith("remove") || call.isNamed("retainAll"))) {
        addCursor(Use.WRITES, operand, call.path(), uses);
      }
    } else if (isReceiver ? opensReceiver(call) : opensArgument(call, operand)) {
      if (SingleUse.of(call.path()) != null && call.isNamed("get")) {
        add(Use.OPENS, Identity.of(operand), call.path(), uses);
      } else if (mayBeOneShot(operand)) {
        addIterable(MAY_STOP_EARLY.lookup(call) == null, operand, call.path(), uses);
      }
    }
  }

  private @Nullable Use useOfCursor(Call call, TreePath cursor) {
    Consumption consumption = Consumption.of(call);
    if (consumption != null) {
      return switch (consumption) {
        case DRAINS -> discards(call) ? Use.DISCARDS : Use.DRAINS;
        case SEARCHES -> Use.SEARCHES;
        case ADVANCES -> Use.ADVANCES;
        case WRITES -> Use.WRITES;
        case REWINDS -> Use.REWINDS;
        case WRAPS, WRAPS_PART -> null;
      };
    }
    Access access = Access.of(call);
    if (access != null) {
      return access == Access.NEXT ? Use.ADVANCES : null;
    }
    // Only a richer type than the plain interfaces can offer a way back.
    Type type = typeOf(cursor);
    boolean plain = Classes.isLibrary(type.tsym) && !Supertypes.of(unit).is(type, LIST_ITERATOR);
    boolean seen = call.indexOf(cursor) >= 0 && unit.index().body(call.method()) != null;
    boolean castBack = TreePaths.bare(cursor).getLeaf() != cursor.getLeaf();
    return (plain && !castBack) || (seen && Classes.isLibrary(type.tsym)) ? null : Use.REWINDS;
  }

  private static boolean discards(Call call) {
    TreePath action = call.argument(0);
    return call.isNamed("size")
        ? call.path().getParentPath().getLeaf() instanceof ExpressionStatementTree
        : action != null
            && action.getLeaf() instanceof LambdaExpressionTree lambda
            && lambda.getBody() instanceof BlockTree block
            && block.getStatements().isEmpty();
  }

  private void addStream(Call call, TreePath stream, boolean isReceiver, List<Effect<Use>> uses) {
    StreamOperation operation = StreamOperation.of(call);
    boolean spends =
        isReceiver
            ? operation != null && operation != StreamOperation.CONFIGURES
            : call.method().isStatic()
                && Classes.isLibrary(call.method())
                && (call.isNamed("concat")
                    || call.method().owner.getQualifiedName().contentEquals(STREAMS));
    if (!spends) {
      return;
    }
    add(
        operation == StreamOperation.CLOSES ? Use.CLOSES : Use.SPENDS,
        stream(stream),
        call.path(),
        uses);
    if (operation != null && operation.runs()) {
      addCursor(
          operation == StreamOperation.TERMINAL && !mayCountWithoutReading(call)
              ? Use.DRAINS
              : call.name().endsWith("Match") ? Use.SEARCHES : Use.ADVANCES,
          stream,
          call.path(),
          uses);
    }
  }

  /** A stream over a spliterator that knows its size answers {@code count()} from that. */
  private boolean mayCountWithoutReading(Call terminal) {
    Pipeline pipeline = Pipeline.endingAt(terminal.path());
    TreePath source = pipeline.source();
    return terminal.isNamed("count")
        && source != null
        && Call.at(source) == null
        && isA(source, SPLITERATOR)
        && pipeline.stages().stream().noneMatch(stage -> stage.call().isNamed("filter"));
  }

  private boolean opensReceiver(Call call) {
    return call.isNamed("get")
        ? isDeclaredIn(call, SUPPLIER)
        : (call.isNamed("iterator") || call.isNamed("spliterator") || call.isNamed("forEach"))
            && isDeclaredIn(call, ITERABLE);
  }

  /**
   * A library method that asks for an {@code Iterable} reads it, unless it makes a view or keeps
   * it.
   */
  private boolean opensArgument(Call call, TreePath argument) {
    int index = call.indexOf(argument);
    return index < call.arity()
        && call.method()
            .type
            .getParameterTypes()
            .get(index)
            .tsym
            .getQualifiedName()
            .contentEquals(ITERABLE)
        && Classes.isLibrary(call.method())
        && !call.name().startsWith("assert")
        && !call.isNamed("cycle")
        && !mayBeOneShot(call.path());
  }

  private boolean mayBeOneShot(TreePath iterable) {

    return isA(iterable, ITERABLE) && !isA(iterable, COLLECTION);
  }

  private void addIterable(
      boolean toTheEnd, TreePath iterable, TreePath site, List<Effect<Use>> uses) {
    AccessPath ref = Identity.of(iterable);
    add(toTheEnd ? Use.TRAVERSES : Use.OPENS, ref.backing(), site, uses);
    if (toTheEnd) {
      addCursor(Use.DRAINS, iterable, site, uses);
    }
  }

  private void addCursor(Use use, TreePath expression, TreePath site, List<Effect<Use>> uses) {
    for (Wrappers.Wrapped each : Wrappers.behind(expression)) {
      boolean cutShort =
          !each.wholly() && (use == Use.DRAINS || use == Use.DISCARDS || use == Use.SEARCHES);
      add(cutShort ? Use.ADVANCES : use, Identity.of(each.cursor()), site, uses);
    }
  }

  private static void add(Use use, AccessPath target, TreePath site, List<Effect<Use>> uses) {
    if (uses.stream().noneMatch(known -> known.kind() == use && known.target().equals(target))) {
      uses.add(Effect.direct(use, target, List.of(), site));
    }
  }
}
