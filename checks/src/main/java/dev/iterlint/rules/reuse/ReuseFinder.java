package dev.iterlint.rules.reuse;

import com.google.common.collect.Multimaps;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Facts;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Supertypes;
import dev.iterlint.rules.reuse.quiet.ExclusiveConditions;
import dev.iterlint.rules.reuse.quiet.SingleIteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds, in one body, the uses of an object that can follow the use that spent it. */
abstract class ReuseFinder {
  final SourceUnit unit;
  final Body body;

  ReuseFinder(Body body) {
    this.body = body;
    this.unit = body.unit();
  }

  /** Whether this use may leave nothing for the next. */
  abstract boolean usesUp(Effect<Use> use, List<Effect<Use>> all);

  /** Whether this use goes wrong on an object that is used up. */
  abstract boolean needsFresh(Effect<Use> use);

  /** Whether the object is spent as soon as this use begins, however it ends. */
  abstract boolean spendsAtOnce(Effect<Use> use);

  /** Whether the pair is an idiom, although a path leads from the one to the other. */
  boolean isDeliberate(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    return false;
  }

  /** The nodes behind which the object may be usable again. */
  Predicate<Node> renewals(Effect<Use> first) {
    Predicate<Node> rebinds = Rebinding.of(unit).ends(first.target());
    Set<VarSymbol> names = new HashSet<>();
    if (first.target().dependsOnLookup()) {
      References.leadingTo(first).forEach(mention -> names.add(References.local(mention)));
    }
    boolean isShared =
        first.target().variables().stream()
                .anyMatch(
                    field ->
                        Variables.isField(field)
                            && !field.isPrivate()
                            && !field.getModifiers().contains(Modifier.FINAL))
            || mayBeRefilled(first.target());
    return node ->
        rebinds.test(node)
            || (node.written() != null && names.contains(node.written()))
            || (isShared && runsUnseenCode(node));
  }

  /** An iterator class in another file may read from a queue that unseen code adds to. */
  private boolean mayBeRefilled(AccessPath target) {
    VarSymbol variable = target.variable();
    Symbol type = variable == null ? null : variable.type.tsym;
    return type instanceof ClassSymbol
        && Supertypes.of(unit).is(type.type, Classes.ITERATOR, Classes.ENUMERATION)
        && !Classes.isLibrary(type)
        && unit.index().declaration(type) == null;
  }

  /** Code in another file can assign a field that is neither private nor final. */
  private boolean runsUnseenCode(Node node) {
    Call call = node.tree() instanceof MethodInvocationTree ? Call.at(node.path()) : null;
    return call != null
        && !Classes.isLibrary(call.method())
        && unit.index().body(call.method()) == null;
  }

  /** What the library call behind a use returns when it has used the object up. */
  Outcome whenUsedUp(Effect<Use> use) {
    return Outcome.UNKNOWN;
  }

  /** One reuse for each object, or for each of the objects that a variable holds in turn. */
  final List<Reuse> run() {
    List<Reuse> found = new ArrayList<>();
    for (List<Effect<Use>> all : Multimaps.asMap(UsesByObject.in(body)).values()) {
      Set<Tree> explained = new HashSet<>();
      for (Effect<Use> first : all) {
        boolean isAlone =
            all.size() == 1
                && TreePaths.enclosingLoopOrLambda(first.site()) == null
                && first.isDirect();
        Reuse reuse =
            isAlone || explained.contains(first.site().getLeaf()) || !usesUp(first, all)
                ? null
                : after(first, all);
        if (reuse != null
            && !explained.contains(reuse.second().site().getLeaf())
            && isOneObject(reuse)
            && found.stream()
                .noneMatch(
                    other -> other.second().site().getLeaf() == reuse.second().site().getLeaf())) {
          found.add(reuse);
          explained.add(first.site().getLeaf());
          reuse.later().forEach(use -> explained.add(use.site().getLeaf()));
        }
      }
    }
    return found;
  }

  /** A getter that cannot be seen into may well make a new object for each call. */
  private boolean isOneObject(Reuse reuse) {
    AccessPath.Link last = reuse.target().last();
    if (last.kind() != AccessPath.Kind.GETTER) {
      return true;
    }
    TreePath subject = reuse.subject();
    return subject != null && References.local(subject) != null;
  }

  private @Nullable Reuse after(Effect<Use> first, List<Effect<Use>> all) {
    Predicate<Node> renewals = renewals(first);
    if (!first.isDirect() && ends(first).stream().anyMatch(renewals)) {
      return null;
    }
    Search paths = pathsAfter(first);
    if (paths == null) {
      return null;
    }
    Search onward = paths.stoppingAt(renewals);
    List<Effect<Use>> wanting = all.stream().filter(this::needsFresh).toList();
    Set<Node> reached =
        new HashSet<>(onward.all(wanting.stream().flatMap(use -> starts(use).stream()).toList()));
    List<Effect<Use>> later = new ArrayList<>();
    for (Effect<Use> use : wanting) {
      boolean follows =
          use.site().getLeaf() == first.site().getLeaf()
              ? use == first && repeats(first, onward, renewals)
              : !Collections.disjoint(reached, starts(use)) && canHappen(use, onward);
      if (follows
          && !ExclusiveConditions.mayExclude(first, use)
          && !isDeliberate(first, use, all)) {
        later.add(use);
      }
    }
    if (later.isEmpty()) {
      return null;
    }
    Effect<Use> second = later.contains(first) ? first : later.get(0);
    return new Reuse(
        first,
        second,
        later,
        all,
        !ExclusiveConditions.areInHelper(first) && (second == first || !canBypass(first, second)));
  }

  private @Nullable Search pathsAfter(Effect<Use> first) {
    Flow flow = flow();
    if (!first.isDirect()) {
      Search paths =
          CalleeConditions.after(
              first, flow.fromEntry(Facts.NONE).throughUndeclaredExceptions(), whenUsedUp(first));
      return paths == null ? null : paths.withoutUndeclaredExceptions();
    }
    return spendsAtOnce(first) && first.kind() != Use.CLOSES
        ? flow.after(withFailures(first))
        : flow.after(ends(first)).assuming(whenUsedUp(first));
  }

  private List<Node> withFailures(Effect<Use> use) {
    List<Node> nodes = new ArrayList<>(starts(use));
    TreePath running =
        use.isDirect()
            ? runningCall(use.site())
            : runningCall(use.origin().site()) == null ? null : use.site();
    if (running != null) {
      nodes.addAll(flow().nodes(running.getLeaf(), Node.Kind.THROWS_DECLARED));
      nodes.addAll(flow().nodes(running.getLeaf(), Node.Kind.THROWS_UNDECLARED));
    }
    return nodes;
  }

  /**
   * The end of the chain that starts at a site; null if the chain only builds a pipeline, which
   * cannot fail.
   */
  private @Nullable TreePath runningCall(TreePath site) {
    StreamOperation operation = StreamOperation.of(Call.at(site));
    if (operation == null ? SingleUse.of(site) != SingleUse.STREAM : operation.runs()) {
      return site;
    }
    Call next = operation == StreamOperation.ESCAPES ? null : Call.on(site);
    return next == null ? null : runningCall(next.path());
  }

  private boolean canHappen(Effect<Use> use, Search onward) {
    Facts facts = use.isDirect() ? Facts.NONE : onward.via(starts(use)).facts();
    return facts != null && CalleeConditions.outcome(use, facts, Outcome.UNKNOWN) != null;
  }

  /** Whether a loop, a retry or a per-element function runs the use again on the same object. */
  private boolean repeats(Effect<Use> use, Search onward, Predicate<Node> renewals) {
    CalleeRun run = use.invocation();
    if (run != null && run.repeats() && run.code().getLeaf() instanceof MemberReferenceTree) {
      return SingleIteration.runner(run.code()) != null;
    }
    TreePath repeater = TreePaths.enclosingLoopOrLambda(use.site());
    if (repeater == null || SingleIteration.maySingleOut(use.site(), repeater)) {
      return false;
    }
    Search failing =
        use.isDirect() || spendsAtOnce(use)
            ? flow()
                .after(
                    spendsAtOnce(use)
                        ? withFailures(use).stream()
                            .filter(node -> use.isDirect() || node.kind() != Node.Kind.EVALUATED)
                            .toList()
                        : ends(use))
                .assuming(whenUsedUp(use))
            : flow().after(failuresAfterUsingUp(use));
    // A retry comes round by way of an exception; a finally block that one leads to is no retry.
    Search nextRound =
        isInFinally(use.site(), repeater) ? onward : onward.throughUndeclaredExceptions();
    if (TreePaths.isLoop(repeater.getLeaf())
        && ((nextRound.reaches(starts(use)) && canHappen(use, nextRound))
            || failing.stoppingAt(renewals).reaches(starts(use)))) {
      return true;
    }
    return body.isLambda()
        && outlivesLambda(use)
        && SingleIteration.runner(body.path()) != null
        && !SingleIteration.maySingleOut(use.site(), body.path())
        && onward.reaches(flow().exit());
  }

  private static boolean isInFinally(TreePath site, TreePath loop) {
    for (TreePath each = site; each.getLeaf() != loop.getLeaf(); each = each.getParentPath()) {
      if (each.getParentPath().getLeaf() instanceof TryTree attempt
          && attempt.getFinallyBlock() == each.getLeaf()) {
        return true;
      }
    }
    return false;
  }

  /** A helper that drains with one call and fails afterwards has left nothing for a retry. */
  private List<Node> failuresAfterUsingUp(Effect<Use> use) {
    return TreePaths.isLoop(use.origin().site().getLeaf()) || use.kind() == Use.SEARCHES
        ? List.of()
        : flow().nodes(use.site().getLeaf(), Node.Kind.THROWS_DECLARED);
  }

  private boolean outlivesLambda(Effect<Use> use) {
    AccessPath target = use.target();
    for (VarSymbol variable : target.variables()) {
      TreePath declaration = unit.index().declaration(variable);
      if (declaration != null && TreePaths.isWithin(declaration, body.tree())) {
        return false;
      }
    }
    boolean madeInside =
        target.dependsOnLookup()
            && References.leadingTo(use).stream()
                .anyMatch(
                    mention ->
                        References.local(mention) == null
                            && TreePaths.isWithin(mention, body.tree()));
    return !madeInside
        && !UsesByObject.isMadeWithin(target, body.path())
        && !Rebinding.happensIn(body, target);
  }

  /** Whether the second use can also be reached without the first. */
  final boolean canBypass(Effect<Use> first, Effect<Use> second) {
    List<Node> barrier = starts(first);
    return flow().fromEntry(Facts.NONE).stoppingAt(barrier::contains).reaches(starts(second));
  }

  /** The moments at which a use begins; for a call, that is when its operands are ready. */
  final List<Node> starts(Effect<Use> use) {
    TreePath site = use.site();
    if (site.getLeaf() instanceof EnhancedForLoopTree) {
      return flow().nodes(site.getLeaf(), Node.Kind.OPENED);
    }
    Call test = UseAnalysis.loopTest(site);
    return test != null ? flow().nodes(test.tree()) : ends(use);
  }

  final List<Node> ends(Effect<Use> use) {
    return use.site().getParentPath().getLeaf() instanceof TryTree
        ? flow().nodes(use.site().getLeaf(), Node.Kind.CLOSED)
        : CalleeConditions.nodes(use);
  }

  final Flow flow() {
    return Flow.of(body);
  }
}
