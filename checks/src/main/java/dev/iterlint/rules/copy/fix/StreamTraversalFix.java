package dev.iterlint.rules.copy.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.hasImplicitType;
import static dev.iterlint.model.Supertypes.isA;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.CursorLoop;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Branches;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.HandCopyFinder;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.NullCheck;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;

/** Hands the elements of a stream straight to the loop, callback or stream that reads them. */
public final class StreamTraversalFix {
  private static final int LONGEST_ONE_LINER = 50;

  private final Collected collected;
  private final Temporary temporary;
  private final SingleTraversal reading;
  private final SourceUnit unit;
  private final TreePath stream;

  public StreamTraversalFix(
      Collected collected, Temporary temporary, SingleTraversal reading, SourceUnit unit) {
    this.collected = collected;
    this.temporary = temporary;
    this.reading = reading;
    this.unit = unit;
    this.stream = collected.stream();
  }

  public Optional<StreamRewrite> fuse() {
    if (reading.subject() != temporary.use() || collected.copying().dropsDuplicates()) {
      return Optional.empty();
    }
    return switch (reading.kind()) {
      case LOOP -> loop((EnhancedForLoopTree) reading.path().getLeaf());
      case FOR_EACH -> callback((MethodInvocationTree) reading.path().getLeaf());
      case STREAM -> restream();
      case LIBRARY -> join(requireNonNull(Call.at(reading.path())));
      case ITERATOR, HELPER -> Optional.empty();
    };
  }

  /** Whether the pipeline and the reader give the same results when they take turns. */
  private boolean canInterleave() {
    Tree until = reading.last();
    if (!collected.canRunLazily(until)) {
      return false;
    }
    Footprint upstream = collected.footprint();
    Footprint downstream = temporary.footprintThrough(reading, unit);
    boolean failsBeforeAnyEffect =
        upstream.mayThrow()
            && (reading.stopsEarly()
                || downstream.mayThrow()
                || !downstream.staysLocal()
                || Branches.isInTry(temporary.use()));
    // The one remembers elements that the reader may change; the other skips stages by size.
    boolean dependsOnTheList =
        !downstream.staysLocal() && (collected.hasStage("distinct") || endsInCount());
    return downstream.leavesAlone(upstream, until)
        && !failsBeforeAnyEffect
        && !dependsOnTheList
        && (collected.losesNoNullCheck() || NullCheck.failAnyway(temporary, reading, downstream));
  }

  private boolean endsInCount() {
    Call terminal = Call.at(reading.code().get(0));
    return terminal != null && terminal.isNamed("count");
  }

  private Optional<StreamRewrite> restream() {
    if (!ElementTypes.areSame(stream, reading.path()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    return fusion(fix.replace(reading.path(), fix.source(stream)), "Continue the pipeline");
  }

  private Optional<StreamRewrite> callback(MethodInvocationTree forEach) {
    if (!ElementTypes.areAlike(stream, temporary.use()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    fix.replace(forEach.getMethodSelect(), collected.continued(stream, "forEachOrdered", fix));
    return fusion(fix, "Call forEachOrdered() on the stream");
  }

  private Optional<StreamRewrite> loop(EnhancedForLoopTree loop) {
    if (!ElementTypes.fitLoop(stream, temporary.use(), loop.getVariable()) || !canInterleave()) {
      return Optional.empty();
    }
    TreePath body = new TreePath(reading.path(), loop.getStatement());
    TreePath expression = HandCopyFinder.onlyExpression(body);
    Type element = ElementTypes.typesOf(stream).get(0);
    boolean keepsType = unit.types().isSameType(element, getSymbol(loop.getVariable()).type);
    FixBuilder fix = temporary.startFix();
    if (keepsType && Lambdas.canHold(body)) {
      String opening = "forEachOrdered(" + loop.getVariable().getName() + " -> ";
      String title = "Call forEachOrdered() on the stream";
      if (expression != null
          && (unit.source(expression).length() <= LONGEST_ONE_LINER
              || !(body.getLeaf() instanceof BlockTree))
          && Layout.of(unit).commentsIn(unit.start(loop), unit.end(loop)).isEmpty()) {
        String call = opening + fix.source(expression) + ");";
        return fusion(fix.replace(loop, collected.continued(stream, call, fix)), title);
      }
      if (body.getLeaf() instanceof BlockTree block) {
        fix.replace(unit.start(loop), unit.start(block), collected.continued(stream, opening, fix));
        return fusion(fix.wrap(body, "", ");"), title);
      }
    }
    if (element.isPrimitive() && hasImplicitType(loop.getVariable(), unit.state())) {
      return Optional.empty();
    }
    String iterator = collected.continued(stream, "iterator()", fix);
    return fusion(
        CursorLoop.FORWARD.rewrite(reading.path(), stream, iterator, fix),
        "Loop over the stream's iterator");
  }

  /** Joining runs no code of the user's, so the pipeline may do what it likes. */
  private Optional<StreamRewrite> join(Call call) {
    if (!call.isNamed("join") || !call.method().isStatic()) {
      return Optional.empty();
    }
    TreePath delimiter = requireNonNull(call.argument(0));
    Supertypes supertypes = Supertypes.of(unit);
    List<Type> elements = ElementTypes.typesOf(stream);
    if (elements.isEmpty()
        || !supertypes.is(elements.get(0), Classes.STRING)
        || !isA(delimiter, Classes.STRING)
        || !StreamQueryFix.isFixed(delimiter)
        || !collected.losesNoNullCheck()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String collector = fix.type(Classes.COLLECTORS) + ".joining(" + fix.source(delimiter) + ")";
    fix.replace(call.tree(), collected.continued(stream, "collect(" + collector + ")", fix));
    return fusion(fix, "Collect with joining()");
  }

  private Optional<StreamRewrite> fusion(FixBuilder fix, String title) {
    return StreamRewrite.of(
        "to be read once by " + reading.describe(unit), temporary.use(), fix, title);
  }
}
