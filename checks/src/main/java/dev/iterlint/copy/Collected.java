package dev.iterlint.copy;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Footprint;
import dev.iterlint.effects.Sharing;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * A stream that is gathered into a list, set or array.
 *
 * @param call the terminal operation
 */
record Collected(Call call, TreePath stream, Copying copying) {
  static @Nullable Collected at(TreePath candidate, SourceUnit unit) {
    Call call = Call.at(candidate);
    TreePath stream = call == null || call.isReference() ? null : call.receiver();
    if (call == null || stream == null || !Classes.isLibrary(call.method())) {
      return null;
    }
    Copying copying =
        call.isNamed("collect") && Supertypes.of(unit).is(stream, Classes.STREAM)
            ? ofCollector(Call.at(call.argument(0)), unit)
            : Copying.OF_STREAM.lookup(call, unit);
    TreePath generator = call.isNamed("toArray") ? call.argument(0) : null;
    boolean hasOwnGenerator =
        generator != null
            && !(generator.getLeaf() instanceof MemberReferenceTree reference
                && reference.getQualifierExpression() instanceof ArrayTypeTree);
    return copying == null || hasOwnGenerator ? null : new Collected(call, stream, copying);
  }

  private static @Nullable Copying ofCollector(@Nullable Call collector, SourceUnit unit) {
    if (collector == null || collector.isReference()) {
      return null;
    }
    if (collector.isNamed("toCollection") && Classes.isLibrary(collector.method())) {
      return Copying.makesPlainList(Call.at(collector.argument(0))) ? Copying.EXACT : null;
    }
    return Copying.OF_STREAM.lookup(collector, unit);
  }

  /** All that building and running the pipeline does. */
  Footprint footprint(SourceUnit unit) {
    return Footprint.of(call.path(), unit);
  }

  boolean hasStage(String name, SourceUnit unit) {
    return Pipeline.endingAt(stream, unit).stages().stream()
        .anyMatch(stage -> stage.call().isNamed(name));
  }

  /** Whether the pipeline only computes, in order, from a source that this thread has to itself. */
  boolean canRunLazily(Tree until, SourceUnit unit) {
    Pipeline pipeline = Pipeline.endingAt(stream, unit);
    TreePath source = pipeline.source(unit);
    Call opening = Call.at(unit.variables().definition(pipeline.head()));
    return footprint(unit).isPure()
        && opening != null
        && !opening.isNamed("parallelStream")
        && !opening.isNamed("concat")
        && (source == null
            || !(Snapshots.isUnusual(source, until, unit) || Sharing.mayBeLazy(source, unit)));
  }

  /** Whether nobody can tell if the pipeline stops early. */
  boolean canStopEarly(SourceUnit unit) {
    return canRunLazily(call.tree(), unit) && !footprint(unit).mayThrow() && losesNoNullCheck(unit);
  }

  boolean losesNoNullCheck(SourceUnit unit) {
    return !copying.rejectsNulls() || Nulls.areAbsentFromStream(stream, unit);
  }

  /** The source of a stream in this pipeline with a further call, laid out like the old one. */
  String continued(TreePath receiver, String nextCall, FixBuilder fix, SourceUnit unit) {
    String rest = unit.text().substring(unit.end(stream.getLeaf()), unit.end(call.tree()));
    String gap = rest.substring(0, rest.length() - rest.stripLeading().length());
    return fix.source(receiver.getLeaf()) + gap + "." + nextCall;
  }
}
