package dev.iterlint.traversal;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Callback;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code that runs once for each element of a source.
 *
 * @param path the loop, or the call that takes the callback
 * @param source the collection, array or map; an iterator or stream where that is all there is
 * @param variables what the body calls the element, or the key and the value; may be empty
 * @param body a statement, a lambda or a method reference
 */
public record Traversal(
    Kind kind, Place path, Place source, List<VarSymbol> variables, Place body) {
  /** How a traversal is written. */
  public enum Kind {
    FOR_EACH,
    /** A loop whose condition asks {@code hasNext()}; its source is the iterator. */
    ITERATOR_LOOP,
    INDEX_LOOP,
    /** {@code forEach}, {@code removeIf} and their kin. */
    CALLBACK,
    /** Like {@link #CALLBACK}, over keys and values. */
    ENTRY_CALLBACK,
    /** One operation of a stream pipeline, whose elements may be mapped from the source's. */
    STAGE
  }

  /** The traversal that a loop or a callback-taking call is, if it is one. */
  public static @Nullable Traversal at(Place path) {
    if (path.isForEach()) {
      return new Traversal(
          Kind.FOR_EACH, path, path.iterated(), List.of(path.loopVariable()), path.loopBody());
    }
    IteratorLoop cursor = IteratorLoop.at(path);
    if (cursor != null) {
      return reading(Kind.ITERATOR_LOOP, path, cursor.iterator(), cursor.nextCalls());
    }
    IndexLoop counted = IndexLoop.at(path);
    if (counted != null) {
      return reading(Kind.INDEX_LOOP, path, counted.source(), counted.elementReads());
    }
    Call call = Call.invocationAt(path);
    return call == null ? null : ofCall(call);
  }

  /** The traversals whose bodies hold a place, innermost first, up to the enclosing class. */
  public static List<Traversal> around(Place place) {
    List<Traversal> found = new ArrayList<>();
    for (Place each = place; each != null && !each.isClass(); each = each.up()) {
      Traversal traversal = at(each);
      if (traversal != null && place.isWithin(traversal.body())) {
        found.add(traversal);
      }
    }
    return found;
  }

  /** The traversal whose body knows its element by the variable that an expression names. */
  public static @Nullable Traversal thatBinds(Place expression) {
    VarSymbol variable = expression.bare().variable();
    return variable == null
        ? null
        : Iterables.find(around(expression), each -> each.variables().contains(variable), null);
  }

  /** Whether a stage is given other elements than its stream started with. */
  public boolean isMapped() {
    return Pipeline.endingAt(path).stages().stream()
        .anyMatch(
            stage ->
                stage.operation() == StreamOperation.MAPS && !stage.call().path().equals(path));
  }

  private static @Nullable Traversal ofCall(Call call) {
    Place last = call.lastArgument();
    if (last == null) {
      return null;
    }
    Place callback = last.bare();
    Place function = callback.definition();
    List<VarSymbol> parameters = function.isLambda() ? new Body(function).parameters() : List.of();
    Callback timing = Callback.of(call);
    Place subject = call.subject();
    if (subject != null && timing != null && timing != Callback.AT_MOST_ONCE) {
      Kind kind = timing == Callback.EACH_ENTRY ? Kind.ENTRY_CALLBACK : Kind.CALLBACK;
      return new Traversal(kind, call.path(), subject, parameters, callback);
    }
    Pipeline pipeline = Pipeline.endingAt(call.path());
    if (pipeline.stages().isEmpty() || !function.isFunction()) {
      return null;
    }
    Place source = requireNonNullElse(pipeline.source(), pipeline.head());
    return new Traversal(Kind.STAGE, call.path(), source, parameters, callback);
  }

  private static Traversal reading(Kind kind, Place loop, Place source, List<Place> reads) {
    List<VarSymbol> variables = new ArrayList<>();
    for (Place read : reads) {
      VarSymbol holder = read.withCasts().holder();
      if (holder != null && !Variables.isField(holder)) {
        variables.add(holder);
      }
    }
    return new Traversal(kind, loop, source, variables, loop.loopBody());
  }

  public boolean isLoop() {
    return kind == Kind.FOR_EACH || kind == Kind.ITERATOR_LOOP || kind == Kind.INDEX_LOOP;
  }

  /** The code that runs for each element: the body, or the functions of all stages so far. */
  public List<Place> roundCode() {
    return kind == Kind.STAGE
        ? Pipeline.endingAt(path).stages().stream()
            .flatMap(stage -> stage.call().arguments().stream())
            .map(Place::definition)
            .toList()
        : List.of(body.definition());
  }

  /** The traversals around a place that lie inside this one, innermost first. */
  public List<Traversal> nestedAround(Place place) {
    return around(place).stream().takeWhile(inner -> !inner.path.equals(path)).toList();
  }

  /** The collection whose elements are read, which an iterator loop names only by its iterator. */
  public @Nullable Place collection() {
    return kind == Kind.ITERATOR_LOOP ? IteratorLoop.collectionOf(source) : source;
  }

  /** What the body is given each time: the element, or the key and then the value. */
  public List<AccessPath> elements() {
    Tree function = body.definition().tree();
    if (function instanceof MemberReferenceTree) {
      return kind == Kind.ENTRY_CALLBACK
          ? List.of(AccessPath.handed(function, 0), AccessPath.handed(function, 1))
          : List.of(AccessPath.handed(function, 0));
    }
    return variables.stream().map(variable -> Identity.of(variable, path.unit())).toList();
  }
}
