package dev.iterlint.traversal;

import static dev.iterlint.model.Supertypes.isDeclaredIn;

import com.google.common.collect.Lists;
import com.sun.source.util.TreePath;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Call;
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
public record Pipeline(TreePath head, List<Stage> stages) {
  /** One call in a pipeline. */
  public record Stage(Call call, StreamOperation operation) {}

  /** The pipeline up to an expression; it has no stages if that is no stream operation. */
  public static Pipeline endingAt(TreePath expression) {
    List<Stage> stages = new ArrayList<>();
    TreePath head = expression;
    while (true) {
      Call call = Call.at(Variables.definition(head));
      StreamOperation operation = StreamOperation.of(call);
      TreePath receiver = call == null || call.isReference() ? null : call.receiver();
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
  public @Nullable TreePath source() {
    Call call = Call.at(Variables.definition(head));
    if (call == null || !StreamOperation.SOURCE.matches(call)) {
      return null;
    }
    TreePath source = call.subject();
    Call splitter = source == null ? null : Call.at(source);
    return splitter != null
            && Role.GET_SPLITERATOR.matches(splitter)
            && isDeclaredIn(splitter, Classes.ITERABLE)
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
