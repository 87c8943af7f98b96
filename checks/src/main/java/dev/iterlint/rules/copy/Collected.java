package dev.iterlint.rules.copy;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.quiet.LazySource;
import dev.iterlint.rules.copy.quiet.NullCheck;
import dev.iterlint.rules.copy.quiet.SharedSource;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * A stream that is gathered into a list, set or array.
 *
 * @param call the terminal operation
 */
public record Collected(Call call, Place stream, Copying copying) {
  public static @Nullable Collected at(Place candidate) {
    Call call = Call.at(candidate);
    Place stream = call == null || call.isReference() ? null : call.receiver();
    if (call == null || stream == null || !Classes.isLibrary(call.method())) {
      return null;
    }
    Copying copying =
        Role.COLLECT.matches(call) && stream.isA(Classes.STREAM)
            ? ofCollector(Call.at(call.argument(0)))
            : Copying.OF_STREAM.lookup(call);
    Place generator = Role.TO_ARRAY.matches(call) ? call.argument(0) : null;
    boolean hasOwnGenerator = generator != null && !Call.makesArray(generator);
    return copying == null || hasOwnGenerator ? null : new Collected(call, stream, copying);
  }

  private static @Nullable Copying ofCollector(@Nullable Call collector) {
    if (collector == null || collector.isReference()) {
      return null;
    }
    if (Role.TO_COLLECTION.matches(collector)) {
      return Role.NEW_LIST.matches(Call.at(collector.argument(0))) ? Copying.EXACT : null;
    }
    return Copying.OF_STREAM.lookup(collector);
  }

  /** All that building and running the pipeline does. */
  public Footprint footprint() {
    return Footprint.of(call.path());
  }

  public boolean hasStage(Role role) {
    return Pipeline.endingAt(stream).has(role);
  }

  /** Whether the pipeline only computes, in order, from a source that this thread has to itself. */
  public boolean canRunLazily(Place until) {
    Pipeline pipeline = Pipeline.endingAt(stream);
    Place source = pipeline.source();
    Call opening = Call.at(pipeline.head().definition());
    return footprint().isPure()
        && opening != null
        && !Role.PARALLEL_STREAM.matches(opening)
        && !Role.COMBINE_STREAMS.matches(opening)
        && (source == null || !(SharedSource.applies(source, until) || LazySource.mayBe(source)));
  }

  /** Whether nobody can tell if the pipeline stops early. */
  public boolean canStopEarly() {
    return canRunLazily(call.path()) && !footprint().mayThrow() && losesNoNullCheck();
  }

  public boolean losesNoNullCheck() {
    return !copying.rejectsNulls() || NullCheck.areAbsentFromStream(stream);
  }

  /** The source of the stream with another call, laid out like the terminal one. */
  public String continued(String nextCall, FixBuilder fix) {
    String text = call.unit().text();
    int dot = text.lastIndexOf('.', call.unit().end(call.select()) - call.name().length());
    return fix.source(stream)
        + (dot < stream.end() ? "" : text.substring(stream.end(), dot))
        + "."
        + nextCall;
  }

  /** Whether a local on the way is used elsewhere too: a bug, whose repair comes first. */
  boolean sharesStream() {
    for (Place link = stream;
        link != null && SingleUse.of(link) != null;
        link = Call.receiverAt(link.definition())) {
      VarSymbol local = link.bare().local();
      if (local != null
          && link.unit().writes(local).isEmpty()
          && link.unit().uses(local).size() > 1) {
        return true;
      }
    }
    return false;
  }
}
