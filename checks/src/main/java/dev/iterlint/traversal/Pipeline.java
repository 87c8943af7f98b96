package dev.iterlint.traversal;

import com.google.common.collect.Lists;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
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

  public boolean has(Role role) {
    return stages.stream().anyMatch(stage -> role.matches(stage.call()));
  }

  public boolean has(StreamOperation operation) {
    return stages.stream().anyMatch(stage -> stage.operation() == operation);
  }
}
