package dev.iterlint.rules.deref.holder;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTORS;
import static dev.iterlint.model.Classes.DOUBLE_STREAM;
import static dev.iterlint.model.Classes.INT_STREAM;
import static dev.iterlint.model.Classes.LONG_STREAM;
import static dev.iterlint.model.Classes.OPTIONAL;
import static dev.iterlint.model.Classes.STREAM;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.TextSink;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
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
    if (standsBesideContent(value, content)) {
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

  /** A text that shows both the holder and its content is telling them apart. */
  private static boolean standsBesideContent(TreePath holder, Content content) {
    TreePath text = TreePaths.parent(holder);
    while (TreePaths.parent(text).getLeaf().getKind() == Tree.Kind.PLUS) {
      text = TreePaths.parent(text);
    }
    return Expressions.callsIn(text).stream()
        .anyMatch(
            call -> call.isNamed(content.accessor()) && Expressions.same(holder, call.receiver()));
  }

  private static Optional<Finding> stream(TreePath stream) {
    SourceUnit unit = SourceUnit.of(stream);
    // A stream that is passed in, and perhaps used later, is only named for debugging.
    Call maker = Call.at(Variables.definition(stream));
    VarSymbol variable = Variables.named(stream);
    if (maker == null || (variable != null && unit.variables().uses(variable).size() > 1)) {
      return Optional.empty();
    }
    Pipeline pipeline = Pipeline.endingAt(stream);
    boolean endless =
        StreamOperation.of(Call.at(Variables.definition(pipeline.head())))
                == StreamOperation.ENDLESS_SOURCE
            && pipeline.stages().stream()
                .noneMatch(stage -> stage.operation() == StreamOperation.TRUNCATES);
    FixBuilder fix = new FixBuilder(stream);
    String boxing = isA(stream, STREAM) ? "" : ".boxed()";
    String toList =
        unit.targetsAtLeast(16) ? ".toList()" : ".collect(" + fix.type(COLLECTORS) + ".toList())";
    fix.replace(stream, fix.operand(stream) + boxing + toList);
    boolean hasElements = isA(stream, STREAM, INT_STREAM, LONG_STREAM, DOUBLE_STREAM);
    return finding(
        stream,
        " is a stream, so the text gets its class name and not its elements; collect them first",
        endless || !hasElements ? Optional.empty() : fix.build("Collect the elements"));
  }

  private static Optional<Finding> iterator(TreePath iterator, Content content) {
    boolean isBeingRead =
        NextResult.loopOver(iterator) != null
            || Guard.at(iterator).stream()
                .anyMatch(guard -> NextResult.asksForMore(guard, iterator));
    if (!isBeingRead || !typeOf(iterator).isInterface() || isLabelledAsIterator(iterator)) {
      return Optional.empty();
    }
    return finding(
        iterator,
        " is an iterator, so the text gets its class name; use the element that it gives",
        NextResult.of(iterator, content)
            .flatMap(
                element ->
                    new FixBuilder(iterator).replace(iterator, element).build("Use the element")));
  }

  /** As in {@code "no child in iterator " + it}, which is there to name its class. */
  private static boolean isLabelledAsIterator(TreePath iterator) {
    Call conversion = Call.on(iterator);
    TreePath value = conversion == null ? iterator : conversion.path();
    if (!(TreePaths.parent(value).getLeaf() instanceof BinaryTree sum)) {
      return false;
    }
    Tree before =
        sum.getLeftOperand() instanceof BinaryTree earlier
            ? earlier.getRightOperand()
            : sum.getLeftOperand();
    return constValue(before) instanceof String label
        && label.matches("(?is).*\\b(iterator|enumeration)\\W*");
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
        " is known to be present, but the text gets '"
            + TypeFit.name(typeOf(optional), SourceUnit.of(optional))
            + "[...]' around its content; use its "
            + content.accessor()
            + "()",
        losesReceiver ? Optional.empty() : fix.build("Use the content"));
  }

  private static Optional<Finding> finding(TreePath value, String problem, Optional<Fix> fix) {
    return Optional.of(Finding.at(value, Finding.quote(value) + problem).withFix(fix));
  }
}
