package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.SUPPLIER;
import static dev.iterlint.model.Supertypes.isA;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.effects.Wrappers;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * An {@code Iterable} or {@code Supplier} that works only once.
 *
 * @param maker the expression that shows it
 * @param stored the mention of the iterator or stream that it hands out each time, if it has one
 * @param throwsOnReuse whether a second use throws, rather than finding nothing
 */
public record OneShot(TreePath maker, @Nullable TreePath stored, boolean throwsOnReuse) {
  private static final int DEEPEST = 6;

  /**
   * What makes the value of an expression one-shot, through locals, fields and the file's
   * factories.
   */
  public static @Nullable OneShot behind(TreePath expression) {
    return behind(expression, DEEPEST);
  }

  private static @Nullable OneShot behind(TreePath expression, int depth) {
    SourceUnit unit = SourceUnit.of(expression);
    TreePath value = Variables.definition(expression);
    OneShot direct = madeBy(value);
    if (direct != null || depth == 0) {
      return direct;
    }
    Call call = Call.at(value);
    VarSymbol variable = Variables.named(value);
    List<TreePath> sources = new ArrayList<>();
    TreePath viewed = call == null || View.of(call) == null ? null : View.operand(call);
    Body factory = call == null || call.isReference() ? null : unit.index().body(call.method());
    if (viewed != null) {
      sources.add(viewed);
    } else if (factory != null) {
      sources.addAll(factory.results());
    } else if (variable != null
        && (variable.isPrivate()
            || isConsideredFinal(variable)
            || variable.getKind() == ElementKind.LOCAL_VARIABLE)) {
      TreePath initializer = unit.variables().initializer(variable);
      if (initializer != null) {
        sources.add(initializer);
      }
      unit.variables()
          .writes(variable)
          .forEach(write -> sources.add(requireNonNullElse(Variables.valueOf(write), write)));
    }
    OneShot found = null;
    for (TreePath source : sources) {
      found = behind(source, depth - 1);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  /** Whether this very expression shows a one-shot object: by its code, or by its class. */
  static @Nullable OneShot madeBy(TreePath value) {
    Tree tree = value.getLeaf();
    if (!isA(value, ITERABLE, SUPPLIER)) {
      return null;
    }
    if (isA(value, Consumption.DIRECTORY_STREAM)) {
      return new OneShot(value, null, true);
    }
    if (tree instanceof MemberReferenceTree) {
      Call call = Call.at(value);
      TreePath receiver = call == null ? null : call.receiver();
      SingleUse kind = receiver == null ? null : SingleUse.of(receiver);
      boolean handsOut =
          call != null
              && (kind == SingleUse.STREAM
                  ? StreamOperation.of(call) == StreamOperation.ESCAPES
                  : kind == SingleUse.CURSOR && Consumption.of(call) == Consumption.WRAPS);
      return handsOut ? new OneShot(value, receiver, kind == SingleUse.STREAM) : null;
    }
    Body code = tree instanceof LambdaExpressionTree ? new Body(value) : iteratorMethod(value);
    return code == null ? null : handingOut(value, code);
  }

  /** Whether the file has code that makes a one-shot object, or names a class of such objects. */
  static boolean mayBeMadeIn(SourceUnit unit) {
    for (TreePath function :
        unit.index().ofKind(Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE)) {
      if (madeBy(function) != null) {
        return true;
      }
    }
    for (String name : List.of("iterator", "get")) {
      for (TreePath path : unit.index().methodsNamed(unit.state().getName(name))) {
        MethodSymbol method = getSymbol((MethodTree) path.getLeaf());
        Body code = method.params().isEmpty() ? unit.index().body(method) : null;
        if (code != null && handingOut(path, code) != null) {
          return true;
        }
      }
    }
    return unit.text().contains("DirectoryStream");
  }

  private static @Nullable OneShot handingOut(TreePath maker, Body code) {
    OneShot found = null;
    for (TreePath result : code.results()) {
      TreePath stored = storedBehind(result, code);
      if (stored == null) {
        return null;
      }
      found = new OneShot(maker, stored, SingleUse.of(stored) == SingleUse.STREAM);
    }
    return found;
  }

  private static @Nullable Body iteratorMethod(TreePath value) {
    SourceUnit unit = SourceUnit.of(value);
    Type type =
        value.getLeaf() instanceof NewClassTree creation && creation.getClassBody() != null
            ? getSymbol(creation.getClassBody()).type
            : getType(value.getLeaf());
    for (TreePath method :
        unit.index()
            .methodsNamed(unit.state().getName(isA(value, ITERABLE) ? "iterator" : "get"))) {
      MethodSymbol symbol = getSymbol((MethodTree) method.getLeaf());
      if (type != null && symbol.owner.equals(type.tsym) && symbol.params().isEmpty()) {
        return unit.index().body(symbol);
      }
    }
    return null;
  }

  /** The iterator or stream from outside the code that a result is, or wraps. */
  private static @Nullable TreePath storedBehind(TreePath result, Body code) {
    List<TreePath> candidates = new ArrayList<>();
    for (Wrappers.Wrapped each : Wrappers.behind(result)) {
      if (each.wholly()) {
        candidates.add(each.cursor());
      }
    }
    candidates.add(firstStream(result));
    if (TreePaths.bare(result).getLeaf() instanceof NewClassTree creation
        && creation.getClassBody() != null) {
      candidates.addAll(delegates(new TreePath(TreePaths.bare(result), creation.getClassBody())));
    }
    return candidates.stream()
        .filter(candidate -> isStored(candidate, code))
        .findFirst()
        .orElse(null);
  }

  private static TreePath firstStream(TreePath chain) {
    Call call = Call.at(chain);
    TreePath receiver = call == null ? null : call.receiver();
    return receiver != null && SingleUse.of(receiver) == SingleUse.STREAM
        ? firstStream(receiver)
        : TreePaths.bare(chain);
  }

  /** The iterators to which an anonymous iterator leaves the question whether it has more. */
  private static List<TreePath> delegates(TreePath iterator) {
    List<TreePath> delegates = new ArrayList<>();
    for (TreePath member :
        TreePaths.children(iterator, ((ClassTree) iterator.getLeaf()).getMembers())) {
      if (member.getLeaf() instanceof MethodTree method
          && method.getName().contentEquals("hasNext")) {
        List<TreePath> results = new Body(member).results();
        Call test = results.size() == 1 ? Call.at(results.get(0)) : null;
        TreePath receiver = test == null ? null : test.receiver();
        if (receiver != null && Access.HAS_NEXT.describes(test)) {
          delegates.add(receiver);
        }
      }
    }
    return delegates;
  }

  private static boolean isStored(TreePath mention, Body code) {
    VarSymbol variable = Variables.named(mention);
    TreePath declaration = code.unit().index().declaration(variable);
    if (variable == null
        || declaration == null
        || SingleUse.of(mention) == null
        || TreePaths.isWithin(declaration, code.tree())) {
      return false;
    }
    Call source = Call.at(code.unit().variables().initializer(variable));
    boolean isEmpty = source != null && source.name().startsWith("empty");
    return !isEmpty
        && (!Variables.isField(variable)
            || Rebinding.of(code.unit()).isPermanent(AccessPath.variable(variable)))
        && code.unit().variables().uses(variable).stream().noneMatch(use -> mayRewind(use));
  }

  private static boolean mayRewind(TreePath use) {
    Call call = Call.on(use);
    return call != null
        && UseAnalysis.at(call.path()).stream().anyMatch(effect -> effect.kind() == Use.REWINDS);
  }
}
