package dev.iterlint.rules.deref.holder;

import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTORS;
import static dev.iterlint.model.Classes.DOUBLE_STREAM;
import static dev.iterlint.model.Classes.INT_STREAM;
import static dev.iterlint.model.Classes.LONG_STREAM;
import static dev.iterlint.model.Classes.OPTIONAL;
import static dev.iterlint.model.Classes.STREAM;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.sun.source.util.TreePath;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.TextSink;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.rules.deref.holder.quiet.HolderNamedOnPurpose;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Endless;
import java.util.List;
import java.util.Optional;

/** An iterator, a stream or a guarded Optional whose own {@code toString()} ends up in text. */
final class HolderInTextFinder {
  private HolderInTextFinder() {}

  static Optional<Finding> at(TreePath value) {
    if (isA(value, BASE_STREAM)) {
      return stream(value);
    }
    List<Content> contents = Content.of(typeOf(value), SourceUnit.of(value));
    if (contents.size() != 1 || !Classes.isLibrary(typeOf(value).tsym)) {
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
        || !Supertypes.of(reference.unit()).is(optional.type(), OPTIONAL)
        || !OptionalPresence.isKnown(reference.path())) {
      return Optional.empty();
    }
    CallRewrite rewrite = new CallRewrite(reference);
    return finding(
        reference.path(),
        " is given Optionals that are present, so the text gets 'Optional[...]' around their content",
        rewrite.replace(optional, rewrite.text(optional) + ".get()", "Use the content"));
  }

  private static Optional<Finding> stream(TreePath stream) {
    SourceUnit unit = SourceUnit.of(stream);
    if (HolderNamedOnPurpose.isStreamInUse(stream)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(stream);
    String boxing = isA(stream, STREAM) ? "" : ".boxed()";
    String toList =
        unit.targetsAtLeast(16) ? ".toList()" : ".collect(" + fix.type(COLLECTORS) + ".toList())";
    fix.replace(stream, fix.operand(stream) + boxing + toList);
    boolean hasElements = isA(stream, STREAM, INT_STREAM, LONG_STREAM, DOUBLE_STREAM);
    return finding(
        stream,
        " is a stream, so the text gets its class name and not its elements; collect them first",
        Endless.mayBe(stream) || !hasElements
            ? Optional.empty()
            : fix.build("Collect the elements"));
  }

  private static Optional<Finding> iterator(TreePath iterator, Content content) {
    boolean isBeingRead =
        NextResult.loopOver(iterator) != null
            || Guard.at(iterator).stream()
                .anyMatch(guard -> NextResult.asksForMore(guard, iterator));
    if (!isBeingRead || !typeOf(iterator).isInterface()) {
      return Optional.empty();
    }
    return finding(
        iterator,
        " is an iterator, so the text gets its class name; use the element that it gives",
        NextResult.of(iterator, content)
            .flatMap(element -> FixBuilder.replacing(iterator, element, "Use the element")));
  }

  private static Optional<Finding> optional(TreePath optional, Content content) {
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
            .formatted(typeOf(optional).tsym.name, content.accessor()),
        losesReceiver ? Optional.empty() : fix.build("Use the content"));
  }

  private static Optional<Finding> finding(TreePath value, String problem, Optional<Fix> fix) {
    return Optional.of(Finding.about(value, problem).withFix(fix));
  }
}
