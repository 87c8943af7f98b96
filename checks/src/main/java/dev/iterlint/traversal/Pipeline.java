package dev.iterlint.traversal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chain of stream operations, followed back through locals that are assigned once.
 *
 * @param head the stream that the first operation is called on
 * @param stages the operations in order, a terminal one included
 */
public record Pipeline(Place head, List<Stage> stages) {
  /** One call in a pipeline. */
  public record Stage(Call call, StreamOperation operation) {}

  /** The pipeline up to an expression; it has no stages if that is no stream operation. */
  public static Pipeline endingAt(Place expression) {
    List<Stage> stages = new ArrayList<>();
    Place head = expression;
    while (true) {
      Call call = Call.at(head.definition());
      StreamOperation operation = StreamOperation.of(call);
      Place receiver = call == null || call.isReference() ? null : call.receiver();
      if (call == null
          || receiver == null
          || operation == null
          || operation == StreamOperation.SOURCE) {
        return new Pipeline(head, Lists.reverse(stages));
      }
      stages.add(new Stage(call, operation));
      head = receiver;
    }
  }

  /** The collection, array or iterator that the stream was opened on, if that can be seen. */
  public @Nullable Place source() {
    Call call = Call.at(head.definition());
    if (!StreamOperation.SOURCE.matches(call)) {
      return null;
    }
    Place source = call.subject();
    Call splitter = source == null ? null : Call.at(source);
    return Role.GET_SPLITERATOR.matches(splitter) && splitter.isDeclaredIn(Classes.ITERABLE)
        ? splitter.receiver()
        : source;
  }

  /** Whether a stage only boxes or unboxes the numbers that it is given. */
  public static boolean keepsValues(Call stage) {
    Place function = stage.argument(0);
    if (function == null || StreamOperation.of(stage) != StreamOperation.MAPS) {
      return Role.BOXED.matches(stage);
    }
    Body lambda = Body.lambdaAt(function);
    Call unboxing = Call.at(lambda == null ? function : lambda.code());
    boolean unboxes = unboxing != null && Role.UNBOX.matches(unboxing);
    return lambda == null
        ? unboxes && requireNonNull(unboxing).isUnbound()
        : lambda
            .parameters()
            .contains(Variables.named(unboxes ? Call.receiverAt(lambda.code()) : lambda.code()));
  }

  /** Whether the stream is seen to have an encounter order. */
  public boolean isOrdered() {
    Place source = source();
    Call opener = Call.at(head.definition());
    return !has(Role.UNORDERED)
        && (has(Role.SORTED)
            || Role.LIST_OF.matches(opener)
            || Role.RANGE.matches(opener)
            || (source != null
                && (source.isArray()
                    || source.isA(
                        Classes.LIST,
                        Classes.DEQUE,
                        "java.util.LinkedHashSet",
                        "java.util.SortedSet"))));
  }

  /** Whether the stream is seen to run on the caller's thread alone. */
  public boolean isSequential() {
    Call opener = Call.at(head.definition());
    return opener != null
        && Classes.isLibrary(opener.method())
        && !Role.PARALLEL_STREAM.matches(opener)
        && !Role.COMBINE_STREAMS.matches(opener)
        && !opener.isDeclaredIn(Classes.STREAM_SUPPORT)
        && !opener.returns(TypeTag.TYPEVAR)
        && !has(StreamOperation.CONFIGURES);
  }

  public boolean has(Role role) {
    return stages.stream().anyMatch(stage -> role.matches(stage.call()));
  }

  public boolean has(StreamOperation operation) {
    return stages.stream().anyMatch(stage -> stage.operation() == operation);
  }
}
