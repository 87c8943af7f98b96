package dev.iterlint.rules.deref.holder;

import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.TextSink;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.rules.deref.holder.quiet.HolderNamedOnPurpose;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Endless;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An iterator, a stream or a guarded Optional whose own {@code toString()} ends up in text. */
final class HolderInTextFinder {
  private HolderInTextFinder() {}

  static @Nullable Finding at(Place value) {
    if (value.isA(Classes.BASE_STREAM)) {
      return stream(value);
    }
    List<Content> contents = Content.of(value.type(), value.unit());
    if (contents.size() != 1 || !Classes.isLibrary(value.type().tsym)) {
      return null;
    }
    Content content = contents.get(0);
    if (HolderNamedOnPurpose.applies(value, content)) {
      return null;
    }
    return content.kind() == Content.Kind.CURSOR
        ? iterator(value, content)
        : optional(value, content);
  }

  /** As in {@code filter(Optional::isPresent).map(String::valueOf)}. */
  static @Nullable Finding handedTo(Call reference) {
    boolean isText = TextSink.of(reference) != null && Operand.handedTypes(reference).size() == 1;
    Operand optional = isText ? Operand.of(reference, reference.arity() - 1) : null;
    if (optional == null
        || !reference.unit().isA(optional.type(), Classes.OPTIONAL)
        || !OptionalPresence.isKnown(reference.path())) {
      return null;
    }
    CallRewrite rewrite = new CallRewrite(reference, Grade.SURE);
    return Finding.about(
            reference.path(),
            " is given Optionals that are present, so the text gets 'Optional[...]' around their content")
        .withFix(rewrite.replace(optional, rewrite.text(optional) + ".get()", "Use the content"));
  }

  private static @Nullable Finding stream(Place stream) {

    if (HolderNamedOnPurpose.isStreamInUse(stream)) {
      return null;
    }
    FixBuilder fix = new FixBuilder(stream);
    String boxing = stream.isA(Classes.STREAM) ? "" : ".boxed()";

    fix.replace(stream, fix.operand(stream) + boxing + fix.toList());

    boolean hasElements =
        stream.isA(Classes.STREAM, Classes.INT_STREAM, Classes.LONG_STREAM, Classes.DOUBLE_STREAM);
    return Finding.about(
            stream,
            " is a stream, so the text gets its class name and not its elements; collect them first")
        .withFix(
            Endless.mayBe(stream) || !hasElements
                ? Optional.empty()
                : fix.build("Collect the elements", Grade.SUGGESTED));
  }

  private static @Nullable Finding iterator(Place iterator, Content content) {
    boolean isBeingRead =
        NextResult.loopOver(iterator) != null
            || Guard.at(iterator).stream()
                .anyMatch(guard -> NextResult.asksForMore(guard, iterator));
    if (!isBeingRead || !iterator.type().isInterface()) {
      return null;
    }
    return Finding.about(
            iterator,
            " is an iterator, so the text gets its class name; use the element that it gives")
        .withFix(
            NextResult.of(iterator, content)
                .flatMap(
                    element ->
                        FixBuilder.replacing(
                            iterator, element.text(), "Use the element", element.grade())));
  }

  private static @Nullable Finding optional(Place optional, Content content) {
    if (!OptionalPresence.isKnown(optional)
        || !(IterationCode.repeats(optional) || IterationCode.isIterationResult(optional))) {
      return null;
    }
    FixBuilder fix = new FixBuilder(optional);
    fix.replace(optional, fix.operand(optional) + "." + content.accessor() + "()");
    boolean losesReceiver = content.type().isPrimitive() && Call.on(optional) != null;
    return Finding.about(
            optional,
            " is known to be present, but the text gets '%s[...]' around its content; use its %s()"
                .formatted(optional.type().tsym.name, content.accessor()))
        .withFix(losesReceiver ? Optional.empty() : fix.build("Use the content", Grade.SURE));
  }
}
