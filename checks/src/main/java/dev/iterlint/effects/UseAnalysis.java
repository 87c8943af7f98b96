package dev.iterlint.effects;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ForLoopTree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Range;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.IteratorLoop;
import dev.iterlint.traversal.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The uses that code makes of iterators, streams, iterables and suppliers. */
public final class UseAnalysis {

  private final EffectAnalysis<Use> effects;

  private UseAnalysis(SourceUnit unit) {

    this.effects = new EffectAnalysis<>(unit, this::direct);
  }

  public static List<Effect<Use>> at(Place site) {
    return of(site.unit()).at(site);
  }

  public static List<Effect<Use>> in(Body body) {
    return of(body.unit()).in(body);
  }

  private static EffectAnalysis<Use> of(SourceUnit unit) {
    return unit.analysis(UseAnalysis.class, UseAnalysis::new).effects;
  }

  /** The stream that an expression denotes: {@code parallel()} and its kin give their receiver. */
  public static AccessPath stream(Place expression) {
    Place receiver = Call.receiverAt(expression);
    return receiver != null && givesSameStream(Call.at(expression))
        ? stream(receiver)
        : Identity.of(expression);
  }

  /** {@code unordered()} adds a stage to a stream that has an order. */
  private static boolean givesSameStream(@Nullable Call call) {
    Place stream = Role.UNORDERED.matches(call) ? call.receiver() : null;
    return StreamOperation.CONFIGURES.matches(call)
        && (stream == null || !Pipeline.endingAt(stream).isOrdered());
  }

  /** What a search with a yes-or-no result returns when it has run out, or has stopped early. */
  public static Outcome answerOf(Call search, boolean exhausted) {
    boolean isUniversal = Role.ALL_MATCH.matches(search) || Role.NONE_MATCH.matches(search);
    return Outcome.returning(isUniversal == exhausted ? Range.TRUE : Range.FALSE);
  }

  /** Whether a call is made on an iterator, or on a wrapper around it. */
  public static boolean isOn(Call call, AccessPath cursor) {
    Place receiver = call.receiver();
    return receiver != null
        && Wrappers.unwrap(receiver).stream()
            .anyMatch(each -> Identity.of(each.cursor()).equals(cursor));
  }

  /** Whether a step belongs to a loop over the same iterator, which is the use that counts. */
  public static boolean isStepOfLoop(Effect<Use> use) {
    Effect<Use> step = use.origin();
    for (Place loop = step.site().enclosingLoopOrLambda();
        loop != null;
        loop = loop.enclosingLoopOrLambda()) {
      Call test = IteratorLoop.testOf(loop);
      if (test != null && isOn(test, step.target()) && !step.site().isLoop()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the parameter for an argument is declared as {@code Iterable}. */
  public static boolean takesAsIterable(Call call, Place argument) {
    int index = call.indexOf(argument);
    return index < call.arity() && Classes.is(call.parameterTypes().get(index), Classes.ITERABLE);
  }

  private List<Effect<Use>> direct(Place site) {
    List<Effect<Use>> uses = new ArrayList<>(0);
    Call call = Call.at(site);
    if (call == null) {
      addLoop(site, uses);
    } else {
      for (Place operand : call.operands()) {
        addOperand(call, operand, uses);
      }
    }
    return uses;
  }

  private void addLoop(Place loop, List<Effect<Use>> uses) {
    if (loop.isForEach()) {
      Place iterable = loop.iterated();
      if (mayBeOneShot(iterable)) {
        addIterable(JumpTargets.earlyExits(loop).isEmpty(), iterable, loop, uses);
      }
      return;
    }
    Call test = IteratorLoop.testOf(loop);
    if (test != null) {
      boolean alone = loop.loopTests().size() == 1;
      Use use =
          !alone
              ? Use.ADVANCES
              : !JumpTargets.earlyExits(loop).isEmpty()
                  ? Use.SEARCHES
                  : onlySkips(loop) ? Use.DISCARDS : Use.DRAINS;
      addCursor(use, requireNonNull(test.receiver()), loop, uses);
    }
  }

  private boolean onlySkips(Place loop) {
    Place step = loop.loopBody().onlyExpression();
    return !(loop.tree() instanceof ForLoopTree counted && !counted.getUpdate().isEmpty())
        && Access.NEXT.matches(Call.at(step));
  }

  private void addOperand(Call call, Place operand, List<Effect<Use>> uses) {
    SingleUse kind = SingleUse.of(operand);
    boolean isReceiver = call.indexOf(operand) < 0;
    if (kind == SingleUse.STREAM) {
      addStream(call, operand, isReceiver, uses);
    } else if (kind == SingleUse.CURSOR) {
      Use use = useOfCursor(call, operand);
      if (use != null) {
        addCursor(use, operand, call.path(), uses);
      }
      if (Role.REMOVE_FROM_REST.matches(call)) {
        addCursor(Use.WRITES, operand, call.path(), uses);
      }
    } else if (isReceiver
        ? Role.SUPPLY.matches(call) || Role.opensOrWalks(call)
        : opensArgument(call, operand)) {
      if (SingleUse.of(call.path()) != null && Role.SUPPLY.matches(call)) {
        add(Use.OPENS, Identity.of(operand), call.path(), uses);
      } else if (mayBeOneShot(operand)) {
        addIterable(!Role.READ_PART.matches(call), operand, call.path(), uses);
      }
    }
  }

  private @Nullable Use useOfCursor(Call call, Place cursor) {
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
    Type type = cursor.type();
    boolean plain = Classes.isLibrary(type.tsym) && !cursor.isA(Classes.LIST_ITERATOR);
    boolean seen = call.indexOf(cursor) >= 0 && Callees.body(call) != null;
    boolean castBack = !cursor.bare().equals(cursor);
    return (plain && !castBack) || (seen && Classes.isLibrary(type.tsym)) ? null : Use.REWINDS;
  }

  private static boolean discards(Call call) {
    Place action = call.argument(0);
    return Role.COUNT_REST.matches(call)
        ? call.path().isStatement()
        : action != null && action.isLambda() && new Body(action).code().statements().isEmpty();
  }

  private void addStream(Call call, Place stream, boolean isReceiver, List<Effect<Use>> uses) {
    StreamOperation operation = StreamOperation.of(call);
    boolean spends =
        isReceiver
            ? operation != null && !givesSameStream(call)
            : Role.COMBINE_STREAMS.matches(call);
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
              : call.returns(TypeTag.BOOLEAN) ? Use.SEARCHES : Use.ADVANCES,
          stream,
          call.path(),
          uses);
    }
  }

  /** A stream over a spliterator that knows its size answers {@code count()} from that. */
  private boolean mayCountWithoutReading(Call terminal) {
    Pipeline pipeline = Pipeline.endingAt(terminal.path());
    Place source = pipeline.source();
    return Role.COUNT.matches(terminal)
        && source != null
        && Call.at(source) == null
        && source.isA(Classes.SPLITERATOR)
        && !pipeline.has(Role.FILTER);
  }

  /** A library method reads an {@code Iterable} that it asks for, unless it makes a view of it. */
  private boolean opensArgument(Call call, Place argument) {
    return takesAsIterable(call, argument)
        && Classes.isLibrary(call.method())
        && !Naming.ASSERTION.matches(call)
        && !Trait.ENDLESS.isShownBy(call.path())
        && !mayBeOneShot(call.path());
  }

  private boolean mayBeOneShot(Place iterable) {
    return iterable.isA(Classes.ITERABLE) && !iterable.isA(Classes.COLLECTION);
  }

  private void addIterable(boolean toTheEnd, Place iterable, Place site, List<Effect<Use>> uses) {
    AccessPath object = Identity.of(iterable);
    add(toTheEnd ? Use.TRAVERSES : Use.OPENS, object.backing(), site, uses);
    if (toTheEnd) {
      addCursor(Use.DRAINS, iterable, site, uses);
    }
  }

  private void addCursor(Use use, Place expression, Place site, List<Effect<Use>> uses) {
    for (Wrappers.Wrapped each : Wrappers.unwrap(expression)) {
      boolean cutShort =
          !each.wholly() && (use == Use.DRAINS || use == Use.DISCARDS || use == Use.SEARCHES);
      add(cutShort ? Use.ADVANCES : use, Identity.of(each.cursor()), site, uses);
    }
  }

  private static void add(Use use, AccessPath target, Place site, List<Effect<Use>> uses) {
    if (uses.stream().noneMatch(known -> known.kind() == use && known.target().equals(target))) {
      uses.add(Effect.direct(use, target, List.of(), site));
    }
  }
}
