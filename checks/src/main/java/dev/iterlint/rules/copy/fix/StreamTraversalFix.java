package dev.iterlint.rules.copy.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.hasImplicitType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Branches;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.NullCheck;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.List;
import java.util.Optional;

/** Hands the elements of a stream straight to the loop, callback or stream that reads them. */
public final class StreamTraversalFix {
  private static final int LONGEST_ONE_LINER = 50;

  private final Collected collected;
  private final Temporary temporary;
  private final SingleTraversal traversal;
  private final SourceUnit unit;
  private final Place stream;

  public StreamTraversalFix(Collected collected, Temporary temporary, SingleTraversal traversal) {
    this.collected = collected;
    this.temporary = temporary;
    this.traversal = traversal;
    this.unit = collected.call().unit();
    this.stream = collected.stream();
  }

  public Optional<StreamRewrite> fuse() {
    if (!traversal.subject().equals(temporary.use()) || collected.copying().dropsDuplicates()) {
      return Optional.empty();
    }
    return switch (traversal.kind()) {
      case LOOP -> loop((EnhancedForLoopTree) traversal.path().tree());
      case FOR_EACH -> callback(traversal.call());
      case STREAM -> restream();
      case LIBRARY -> join(traversal.call());
      case ITERATOR, HELPER -> Optional.empty();
    };
  }

  /** Whether the pipeline and the reader give the same results when they take turns. */
  private boolean canInterleave() {
    Tree until = traversal.last();
    if (!collected.canRunLazily(until)) {
      return false;
    }
    Footprint upstream = collected.footprint();
    Footprint downstream = temporary.footprintThrough(traversal);
    boolean failsBeforeAnyEffect =
        upstream.mayThrow()
            && (traversal.stopsEarly()
                || downstream.mayThrow()
                || !downstream.staysLocal()
                || Branches.isInTry(temporary.use()));
    // distinct() remembers elements that the reader may change, and count() may skip all stages.
    boolean dependsOnTheList =
        !downstream.staysLocal()
            && (collected.hasStage(Role.DISTINCT)
                || Role.COUNT.matches(Call.at(traversal.code().get(0))));
    return downstream.leavesAlone(upstream, until)
        && !failsBeforeAnyEffect
        && !dependsOnTheList
        && (collected.losesNoNullCheck()
            || NullCheck.failsAnyway(temporary, traversal, downstream));
  }

  private Optional<StreamRewrite> restream() {
    if (!ElementTypes.areSame(stream, traversal.path()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    return rewrite(fix.replace(traversal.path(), fix.source(stream)), "Continue the pipeline");
  }

  private Optional<StreamRewrite> callback(Call forEach) {
    if (!ElementTypes.areAlike(stream, temporary.use()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    fix.replace(forEach.select(), collected.continued(stream, "forEachOrdered", fix));
    return rewrite(fix, "Call forEachOrdered() on the stream");
  }

  private Optional<StreamRewrite> loop(EnhancedForLoopTree loop) {
    if (!ElementTypes.fitLoop(stream, temporary.use(), loop.getVariable()) || !canInterleave()) {
      return Optional.empty();
    }
    Place body = traversal.path().child(loop.getStatement());
    Place expression = body.onlyExpression();
    Type element = ElementTypes.of(stream).get(0);
    boolean keepsType = unit.types().isSameType(element, getSymbol(loop.getVariable()).type);
    FixBuilder fix = temporary.startFix();
    if (keepsType && Lambdas.canHold(body)) {
      String opening = "forEachOrdered(" + loop.getVariable().getName() + " -> ";
      String title = "Call forEachOrdered() on the stream";
      if (expression != null
          && (expression.source().length() <= LONGEST_ONE_LINER || !body.isBlock())
          && Layout.of(unit).commentsIn(unit.start(loop), unit.end(loop)).isEmpty()) {
        String call = opening + fix.source(expression) + ");";
        return rewrite(fix.replace(loop, collected.continued(stream, call, fix)), title);
      }
      if (body.tree() instanceof BlockTree block) {
        fix.replace(unit.start(loop), unit.start(block), collected.continued(stream, opening, fix));
        return rewrite(fix.wrap(body, "", ");"), title);
      }
    }
    if (element.isPrimitive() && hasImplicitType(loop.getVariable(), unit.state())) {
      return Optional.empty();
    }
    new LoopRewrite(traversal.path(), fix)
        .toCursor(
            LoopRewrite.Cursor.ITERATOR, stream, collected.continued(stream, "iterator()", fix));
    return rewrite(fix, "Loop over the stream's iterator");
  }

  /** Joining runs no code of the user's, so the pipeline may do what it likes. */
  private Optional<StreamRewrite> join(Call call) {
    if (!Role.JOIN.matches(call) || !call.isStatic()) {
      return Optional.empty();
    }
    Place delimiter = requireNonNull(call.argument(0));
    Supertypes supertypes = Supertypes.of(unit);
    List<Type> elements = ElementTypes.of(stream);
    if (elements.isEmpty()
        || !supertypes.is(elements.get(0), Classes.STRING)
        || !delimiter.isA(Classes.STRING)
        || !StreamQueryFix.isFixed(delimiter)
        || !collected.losesNoNullCheck()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String collector = fix.type(Classes.COLLECTORS) + ".joining(" + fix.source(delimiter) + ")";
    fix.replace(call.tree(), collected.continued(stream, "collect(" + collector + ")", fix));
    return rewrite(fix, "Collect with joining()");
  }

  private Optional<StreamRewrite> rewrite(FixBuilder fix, String title) {
    return StreamRewrite.of(
        "to be read once by " + traversal.describe(), temporary.use(), fix, title);
  }
}
