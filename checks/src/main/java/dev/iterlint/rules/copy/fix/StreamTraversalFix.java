package dev.iterlint.rules.copy.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Branches;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.NullCheck;
import dev.iterlint.rules.copy.quiet.TrustedOrder;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Hands the elements of a stream straight to the loop, callback or stream that reads them. */
public record StreamTraversalFix(
    Collected collected, Temporary temporary, SingleTraversal traversal) {

  private static final String JOINING = "Collect with joining()";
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
    if (!ElementTypes.areSame(collected.stream(), traversal.path())
        || TrustedOrder.applies(collected, traversal)
        || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startKeepingLocal();
    String stream =
        temporary.statements().isEmpty()
            ? fix.source(collected.stream())
            : Answer.keepStream(collected, temporary, fix);
    return rewrite(fix.replace(traversal.path(), stream), "Continue the pipeline");
  }

  private Optional<StreamRewrite> callback(Call forEach) {
    if (!ElementTypes.areAlike(collected.stream(), temporary.use()) || !canInterleave()) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startKeepingLocal();
    fix.replace(
        forEach.select(),
        temporary.statements().isEmpty()
            ? collected.continued("forEachOrdered", fix)
            : Answer.keepStream(collected, temporary, fix) + ".forEachOrdered");
    return rewrite(fix, FOR_EACH);
  }

  /** A loop stays a loop, unless it is one short call and the pipeline has no name. */
  private Optional<StreamRewrite> loop(Place loop) {
    VarSymbol variable = loop.loopVariable();
    if (!ElementTypes.fitLoop(collected.stream(), temporary.use(), variable) || !canInterleave()) {
      return Optional.empty();
    }
    Place source = Pipeline.endingAt(collected.stream()).source();
    if (source != null
        && givesSameValues(source, variable)
        && source.isWithin(collected.stream())
        && DirectReadFix.hasOwnType(source)) {
      return temporary.canInline(source)
          ? rewrite(
              temporary.startFix().replace(temporary.use(), source.source()),
              "Loop over the source")
          : Optional.empty();
    }
    Place action = loop.loopBody().onlyExpression();
    if (action == null
        || !temporary.statements().isEmpty()
        || Layout.isMultiline(action)
        || !Layout.commentsIn(loop).isEmpty()
        || !Lambdas.canHold(loop.loopBody())
        || !loop.unit()
            .types()
            .isSameType(ElementTypes.of(collected.stream()).get(0), variable.type)) {
      return Optional.empty();
    }
    FixBuilder fix = temporary.startFix();
    String name = variable.name.isEmpty() ? "_" : variable.name.toString();
    return rewrite(
        fix.replace(
            loop,
            collected.continued(
                "forEachOrdered(" + name + " -> " + fix.source(action) + ");", fix)),
        FOR_EACH);
  }

  /** Whether the stages at most box or unbox, as the loop would by itself. */
  private boolean givesSameValues(Place source, VarSymbol variable) {
    List<Pipeline.Stage> stages = Pipeline.endingAt(collected.stream()).stages();
    Call opener = Call.at(Pipeline.endingAt(collected.stream()).head());
    if (opener == null
        || opener.arity() > 1
        || !(source.isArray() || source.isA(Classes.COLLECTION))
        || ElementTypes.of(source).size() != 1) {
      return false;
    }
    Types types = source.unit().types();
    return stages.isEmpty()
        ? ElementTypes.fitLoop(source, temporary.use(), variable)
        : !source.unit().hasImplicitType(variable)
            && stages.stream().allMatch(stage -> Pipeline.keepsValues(stage.call()))
            && types.isSameType(
                types.unboxedTypeOrType(ElementTypes.of(source).get(0)),
                types.unboxedTypeOrType(variable.type));
  }

  /** Joining runs no code of the user's, so the pipeline may do what it likes. */
  private Optional<StreamRewrite> join(Call call) {
    if (!Role.JOIN.matches(call) || !call.isStatic()) {
      return Optional.empty();
    }
    Place delimiter = requireNonNull(call.argument(0));
    Answer answer = new Answer(collected, temporary, call.path());
    List<Type> elements = ElementTypes.of(collected.stream());
    if (elements.isEmpty()
        || !call.unit().isA(elements.get(0), Classes.STRING)
        || !delimiter.isA(Classes.STRING)
        || !Answer.isFixed(delimiter)
        || !collected.losesNoNullCheck()) {
      return Optional.empty();
    }
    FixBuilder fix = answer.startFix();
    String collect =
        "collect(" + fix.type(Classes.COLLECTORS) + ".joining(" + fix.source(delimiter) + "))";
    boolean isMarked =
        Naming.LITERAL_MARKER.matches(Layout.of(call.unit()).lineAt(delimiter.start()));
    if (answer.keepsLocal() && (isMarked || !delimiter.isLiteral())) {
      return rewrite(fix.replace(call.path(), answer.ending(collect, fix)), JOINING);
    }
    String joined = collected.continued(collect, fix);
    if (isMarked && Layout.isMultiline(call.path())) {
      return takeMarkerAlong(call, joined, fix);
    }
    answer.write(joined, "String", () -> Answer.nameFor(temporary.declaration(), fix), "", fix);
    return rewrite(fix, JOINING);
  }

  /** The delimiter moves to the last line, and a marker for it has to follow. */
  private Optional<StreamRewrite> takeMarkerAlong(Call join, String joined, FixBuilder fix) {
    Place statement = join.path().statement();
    List<String> comments = Layout.commentsIn(join.path());
    if (statement == null
        || comments.size() != 1
        || statement.end() != join.path().end() + 1
        || statement.find(each -> each.is(Tree.Kind.STRING_LITERAL)).size() != 1
        || !Layout.of(join.unit()).lineAt(statement.end()).endsWith(";")) {
      return Optional.empty();
    }
    String unmarked = joined.replaceFirst("[ \t]*" + Pattern.quote(comments.get(0)), "");
    return rewrite(
        fix.replace(join.path().start(), statement.end(), unmarked + "; " + comments.get(0)),
        JOINING);
  }

  private Optional<StreamRewrite> rewrite(FixBuilder fix, String title) {
    return StreamRewrite.of(
        "to be read once by " + traversal.describe(),
        temporary.use(),
        fix.build(title, Grade.SURE));
  }
}
