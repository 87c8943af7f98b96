package dev.iterlint.proof;

import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;
import static dev.iterlint.model.Classes.ARRAYS;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTIONS;
import static dev.iterlint.model.Classes.DOUBLE_STREAM;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.INT_STREAM;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.ITERATORS;
import static dev.iterlint.model.Classes.LONG_STREAM;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.VECTOR;
import static dev.iterlint.model.Supertypes.isA;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.MethodTable;
import dev.iterlint.model.Purity;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import javax.lang.model.element.ElementKind;

/**
 * Whether code can run once more, or once less, without anyone noticing. The answer is cheap and
 * mostly syntactic: it reads the file's own methods, and takes an unseen getter at its word.
 */
public final class SideEffects {
  private static final int DEEPEST_HELPER = 4;

  /** Calls that {@link Purity} cannot vouch for in a proof, but that do no harm when repeated. */
  private static final MethodTable<Boolean> OTHER_READS =
      MethodTable.<Boolean>builder()
          .add(true, ITERABLE, "spliterator")
          .add(true, ARRAYS, "spliterator")
          .add(true, COLLECTIONS, "enumeration nCopies")
          .add(true, VECTOR, "elements")
          .add(true, ITERATORS, "forArray")
          .add(true, INT_STREAM, "empty concat")
          .add(true, LONG_STREAM, "empty concat")
          .add(true, DOUBLE_STREAM, "empty concat iterate")
          .add(true, "java.util.Comparator", "compare")
          .add(true, "java.util.Dictionary", "keys elements")
          .add(true, "java.util.Properties", "getProperty propertyNames stringPropertyNames")
          .add(true, "java.util.zip.ZipFile", "entries stream")
          .add(
              true,
              "java.nio.file.Path",
              "of iterator normalize relativize subpath toAbsolutePath toFile")
          .add(
              true,
              "com.google.common.base.Splitter",
              "on omitEmptyStrings trimResults split splitToList splitToStream")
          .build();

  private SideEffects() {}

  /** Whether the receiver and arguments of a call only read. */
  public static boolean absent(Call call) {
    TreePath receiver = call.receiver();
    return (receiver == null || absent(receiver))
        && call.arguments().stream().allMatch(argument -> absent(argument));
  }

  /** Whether the code only reads, the bodies of its lambdas and method references included. */
  public static boolean absent(TreePath code) {
    return absent(code, DEEPEST_HELPER);
  }

  private static boolean absent(TreePath code, int depth) {
    boolean[] absent = {true};
    TreePaths.walk(
        code,
        path -> {
          absent[0] = absent[0] && onlyReads(path, code, depth);
          return absent[0];
        });
    return absent[0];
  }

  private static boolean onlyReads(TreePath path, TreePath code, int depth) {
    Tree tree = path.getLeaf();
    if (Variables.targetOf(tree) != null) {
      VarSymbol variable = Variables.writtenBy(tree);
      TreePath declaration = SourceUnit.of(path).index().declaration(variable);
      return declaration != null && TreePaths.isWithin(declaration, code);
    }
    Call call = Call.at(path);
    return call == null || call.tree() != tree || onlyReads(call, depth);
  }

  private static boolean onlyReads(Call call, int depth) {
    MethodSymbol method = call.method();
    if (advancesOperand(call)
        || !call.arguments().stream().allMatch(argument -> isHarmlessToPass(argument, depth))) {
      return false;
    }
    if (method.isConstructor()) {
      return method.owner.getKind() == ElementKind.RECORD || isKnownRead(call);
    }
    Body helper = call.unit().index().body(method);
    if (helper != null) {
      return depth > 0 && absent(helper.path(), depth - 1);
    }
    return isKnownRead(call) || looksLikeGetter(call);
  }

  /** A function in a variable does whatever its definition does, which must be in sight. */
  private static boolean isHarmlessToPass(TreePath argument, int depth) {
    VarSymbol variable = Variables.named(argument);
    if (variable == null
        || !variable.type.tsym.getQualifiedName().toString().startsWith("java.util.function.")) {
      return true;
    }
    TreePath definition =
        isConsideredFinal(variable)
            ? SourceUnit.of(argument).variables().initializer(variable)
            : null;
    return definition != null && depth > 0 && absent(definition, depth - 1);
  }

  /** Whether the call is given an iterator or stream that was made elsewhere, and may use it up. */
  private static boolean advancesOperand(Call call) {
    Access access = Access.of(call);
    if (access != null) {
      return access == Access.NEXT || access == Access.PREVIOUS;
    }
    for (TreePath operand : Consumption.operands(call)) {
      if (isA(
              operand,
              ITERATOR,
              ENUMERATION,
              SPLITERATOR,
              BASE_STREAM,
              Consumption.DIRECTORY_STREAM)
          && !isMadeOnTheSpot(operand)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMadeOnTheSpot(TreePath operand) {
    Call maker = Call.at(operand);
    return maker != null && Identity.of(operand).last().site() == maker.tree();
  }

  private static boolean isKnownRead(Call call) {
    Purity purity = Purity.of(call);
    if (purity != null) {
      return purity == Purity.PURE || purity == Purity.VALIDATES;
    }
    return Access.of(call) != null
        || StreamOperation.of(call) != null
        || OTHER_READS.lookup(call) != null
        || Consumption.WRAPS == Consumption.of(call)
        || Identity.recordComponent(call.method()) != null
        || (call.method().owner.isEnum() && (call.isNamed("values") || call.isNamed("valueOf")));
  }

  private static boolean looksLikeGetter(Call call) {
    return call.arity() == 0 && call.name().matches("(get|is|has)(?!And|Next|Or)[A-Z].*");
  }
}
