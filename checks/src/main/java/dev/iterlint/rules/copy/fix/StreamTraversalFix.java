package dev.iterlint.rules.copy.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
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
import java.util.List;
import java.util.Optional;

/** Hands the elements of a stream straight to the loop, callback or stream that reads them. */
public record StreamTraversalFix(
    Collected collected, Temporary temporary, SingleTraversal traversal) {
  private static final int LONGEST_ONE_LINER = 50;
  private static final String FOR_EACH = "Call forEachOrdered() on the stream";

  public Optional<StreamRewrite> fuse() {
    if (!traversal.subject().equals(temporary.use()) || collected.copying().dropsDuplicates()) {
      return Optional.empty();
    }
    return switch (traversal.kind()) {
      case LOOP -> loop(traversal.path());
      case FOR_EACH -> callback(traversal.call());
      case STREAM -> restream();
      case LIBRARY -> join(traversal.call());
      case ITERATOR, HELPER -> Optional.empty();
    };
  }

  /** Whether the pipeline and the reader give the same results when they take turns. */
  private boolean canInterleave() {
    Place until = traversal.last();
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
    if (!ElementTypes.areSame(collected.stream(), traversal.path()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    return rewrite(
        fix.replace(traversal.path(), fix.source(collected.stream())), "Continue the pipeline");
  }

  private Optional<StreamRewrite> callback(Call forEach) {
    if (!ElementTypes.areAlike(collected.stream(), temporary.use()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    fix.replace(forEach.select(), collected.continued("forEachOrdered", fix));
    return rewrite(fix, FOR_EACH);
  }

  private Optional<StreamRewrite> loop(Place loop) {
    VarSymbol variable = loop.loopVariable();
    if (!ElementTypes.fitLoop(collected.stream(), temporary.use(), variable) || !canInterleave()) {
      return Optional.empty();
    }
    SourceUnit unit = loop.unit();
    Place body = loop.loopBody();
    Place expression = body.onlyExpression();
    Type element = ElementTypes.of(collected.stream()).get(0);
    FixBuilder fix = temporary.startFix();
    if (unit.types().isSameType(element, variable.type) && Lambdas.canHold(body)) {
      String opening = collected.continued("forEachOrdered(" + variable.name + " -> ", fix);
      if (expression != null
          && (expression.source().length() <= LONGEST_ONE_LINER || !body.isBlock())
          && Layout.commentsIn(loop).isEmpty()) {
        return rewrite(fix.replace(loop, opening + fix.source(expression) + ");"), FOR_EACH);
      }
      if (body.isBlock()) {
        return rewrite(
            fix.replace(loop.start(), body.start(), opening).wrap(body, "", ");"), FOR_EACH);
      }
    }
    if (element.isPrimitive() && unit.hasImplicitType(variable)) {
      return Optional.empty();
    }
    String opener = collected.continued("iterator()", fix);
    new LoopRewrite(loop, fix).toCursor(LoopRewrite.Cursor.ITERATOR, collected.stream(), opener);
    return rewrite(fix, "Loop over the stream's iterator");
  }

  /** Joining runs no code of the user's, so the pipeline may do what it likes. */
  private Optional<StreamRewrite> join(Call call) {
    if (!Role.JOIN.matches(call) || !call.isStatic()) {
      return Optional.empty();
    }
    Place delimiter = requireNonNull(call.argument(0));
    List<Type> elements = ElementTypes.of(collected.stream());
    if (elements.isEmpty()
        || !call.unit().isA(elements.get(0), Classes.STRING)
        || !delimiter.isA(Classes.STRING)
        || !StreamQueryFix.isFixed(delimiter)
        || !collected.losesNoNullCheck()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String collector = fix.type(Classes.COLLECTORS) + ".joining(" + fix.source(delimiter) + ")";
    fix.replace(call.tree(), collected.continued("collect(" + collector + ")", fix));
    return rewrite(fix, "Collect with joining()");
  }

  private Optional<StreamRewrite> rewrite(FixBuilder fix, String title) {
    return StreamRewrite.of(
        "to be read once by " + traversal.describe(), temporary.use(), fix, title);
  }
}
