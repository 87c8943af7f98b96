package dev.iterlint.rules.deref.holder;

import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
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
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import dev.iterlint.traversal.Endless;
import java.util.List;
import java.util.Optional;

/** An iterator, a stream or a guarded Optional whose own {@code toString()} ends up in text. */
final class HolderInTextFinder {
  private HolderInTextFinder() {}

  static Optional<Finding> at(Place value) {
    if (value.isA(Classes.BASE_STREAM)) {
      return stream(value);
    }
    List<Content> contents = Content.of(value.type(), value.unit());
    if (contents.size() != 1 || !Classes.isLibrary(value.type().tsym)) {
      return Optional.empty();
    }
    Content content = contents.get(0);
    if (HolderNamedOnPurpose.applies(value, content)) {
      return Optional.empty();
    }
    return content.kind() == Content.Kind.CURSOR
        ? iterator(value, content)
        : optional(value, content);
  }

  /** As in {@code filter(Optional::isPresent).map(String::valueOf)}. */
  static Optional<Finding> handedTo(Call reference) {
    boolean isText = TextSink.of(reference) != null && Operand.handedTypes(reference).size() == 1;
    Operand optional = isText ? Operand.of(reference, reference.arity() - 1) : null;
    if (optional == null
        || !Supertypes.of(reference.unit()).is(optional.type(), Classes.OPTIONAL)
        || !OptionalPresence.isKnown(reference.path())) {
      return Optional.empty();
    }
    CallRewrite rewrite = new CallRewrite(reference);
    return finding(
        reference.path(),
        " is given Optionals that are present, so the text gets 'Optional[...]' around their content",
        rewrite.replace(optional, rewrite.text(optional) + ".get()", "Use the content"));
  }

  private static Optional<Finding> stream(Place stream) {
    SourceUnit unit = stream.unit();
    if (HolderNamedOnPurpose.isStreamInUse(stream)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(stream);
    String boxing = stream.isA(Classes.STREAM) ? "" : ".boxed()";
    String toList =
        unit.targetsAtLeast(16)
            ? ".toList()"
            : ".collect(" + fix.type(Classes.COLLECTORS) + ".toList())";
    fix.replace(stream, fix.operand(stream) + boxing + toList);
    boolean hasElements =
        stream.isA(Classes.STREAM, Classes.INT_STREAM, Classes.LONG_STREAM, Classes.DOUBLE_STREAM);
    return finding(
        stream,
        " is a stream, so the text gets its class name and not its elements; collect them first",
        Endless.mayBe(stream) || !hasElements
            ? Optional.empty()
            : fix.build("Collect the elements"));
  }

  private static Optional<Finding> iterator(Place iterator, Content content) {
    boolean isBeingRead =
        NextResult.loopOver(iterator) != null
            || Guard.at(iterator).stream()
                .anyMatch(guard -> NextResult.asksForMore(guard, iterator));
    if (!isBeingRead || !iterator.type().isInterface()) {
      return Optional.empty();
    }
    return finding(
        iterator,
        " is an iterator, so the text gets its class name; use the element that it gives",
        NextResult.of(iterator, content)
            .flatMap(element -> FixBuilder.replacing(iterator, element, "Use the element")));
  }

  private static Optional<Finding> optional(Place optional, Content content) {
    if (!OptionalPresence.isKnown(optional)
        || !(IterationCode.repeats(optional) || IterationCode.isIterationResult(optional))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(optional);
    fix.replace(optional, fix.operand(optional) + "." + content.accessor() + "()");
    boolean losesReceiver = content.type().isPrimitive() && Call.on(optional) != null;
    return finding(
        optional,
        " is known to be present, but the text gets '%s[...]' around its content; use its %s()"
            .formatted(optional.type().tsym.name, content.accessor()),
        losesReceiver ? Optional.empty() : fix.build("Use the content"));
  }

  private static Optional<Finding> finding(Place value, String problem, Optional<Fix> fix) {
    return Optional.of(Finding.about(value, problem).withFix(fix));
  }
}
