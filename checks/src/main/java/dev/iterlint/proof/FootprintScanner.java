package dev.iterlint.proof;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.isSubtype;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.ArgumentUse;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Overriding;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Adds what trees do to a {@link Footprint}. Whatever it does not know counts as unseen code. */
final class FootprintScanner {
  private static final int DEEPEST_CALL = 30;

  private static final ImmutableList<String> IMPLICIT_METHODS =
      ImmutableList.of("toString", "equals", "hashCode", "compareTo");

  final Footprint footprint;
  private final SourceUnit unit;
  private final @Nullable Tree except;
  private final Set<Tree> followed = new HashSet<>();

  /** The footprints of the file's methods, in their own terms. */
  private static final class Summaries {
    final Map<Body, Footprint> byMethod = new HashMap<>();
    int depth;
  }

  FootprintScanner(SourceUnit unit, @Nullable Tree except) {
    this.unit = unit;
    this.except = except;
    this.footprint = new Footprint(unit);
  }

  void scan(TreePath code) {
    TreePaths.walk(code, this::visit);
  }

  private boolean visit(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree == except || tree instanceof ClassTree || tree instanceof ModifiersTree) {
      return false;
    }
    Tree target = Variables.targetOf(tree);
    if (target != null) {
      assign(TreePaths.bare(new TreePath(path, target)));
    }
    switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> mention(Variables.named(tree));
      case METHOD_INVOCATION, NEW_CLASS, MEMBER_REFERENCE -> call(Call.at(path));
      case ENHANCED_FOR_LOOP ->
          operand(new TreePath(path, ((EnhancedForLoopTree) tree).getExpression()), true);
      case ARRAY_ACCESS -> {
        footprint.validates = true;
        operand(new TreePath(path, ((ArrayAccessTree) tree).getExpression()), false);
      }
      case PLUS -> {
        operand(new TreePath(path, ((BinaryTree) tree).getLeftOperand()), false);
        operand(new TreePath(path, ((BinaryTree) tree).getRightOperand()), false);
      }
      case PLUS_ASSIGNMENT ->
          operand(new TreePath(path, ((CompoundAssignmentTree) tree).getExpression()), false);
      case DIVIDE, REMAINDER ->
          footprint.validates |=
              constValue(((BinaryTree) tree).getRightOperand()) == null
                  && requireNonNull(getType(tree)).isIntegral();
      case TYPE_CAST -> footprint.validates |= !requireNonNull(getType(tree)).isPrimitive();
      case THROW, ASSERT -> footprint.validates = true;
      case TRY -> footprint.runsUnseenCode |= !((TryTree) tree).getResources().isEmpty();
      case SYNCHRONIZED -> footprint.runsUnseenCode = true;
      default -> {}
    }
    return true;
  }

  private void mention(@Nullable VarSymbol variable) {
    boolean isFixed =
        variable == null
            || (Variables.isField(variable) && variable.getModifiers().contains(Modifier.FINAL));
    if (!isFixed) {
      footprint.mentioned.add(variable);
    }
  }

  private void assign(TreePath target) {
    VarSymbol variable = Variables.named(target);
    if (target.getLeaf() instanceof ArrayAccessTree access) {
      footprint.changed.add(Ownership.of(new TreePath(target, access.getExpression())));
    } else if (variable != null && !initializesOwnField(target, variable)) {
      footprint.assigned.add(variable);
    }
  }

  private static boolean initializesOwnField(TreePath target, VarSymbol variable) {
    MethodSymbol method = Body.around(target).method();
    return method != null
        && method.isConstructor()
        && variable.getModifiers().contains(Modifier.FINAL);
  }

  private void call(@Nullable Call call) {
    if (call == null) {
      footprint.runsUnseenCode = true;
      return;
    }
    Body callee = Overriding.certainCallee(call);
    Purity purity = Purity.of(call);
    if (callee != null) {
      inherit(summary(callee), callee, call);
    } else if (purity != null) {
      libraryCall(call, purity);
    } else if (!isGenerated(call.method())) {
      footprint.runsUnseenCode = true;
    }
  }

  /** The members that javac writes for the records and enums of this file, and record accessors. */
  private boolean isGenerated(MethodSymbol method) {
    if (method.owner.isEnum() && method.isStatic()) {
      footprint.validates |= method.name.contentEquals("valueOf");
      return method.name.contentEquals(method.params().isEmpty() ? "values" : "valueOf");
    }
    return method.owner.getKind() == ElementKind.RECORD
        && unit.index().declaration(method) == null
        && (Identity.recordComponent(method) != null
            || IMPLICIT_METHODS.contains(method.name.toString()));
  }

  private void libraryCall(Call call, Purity purity) {
    footprint.validates |= purity == Purity.VALIDATES;
    if (call.isNamed("nonNull") || call.isNamed("isNull")) {
      return;
    }
    if (call.isNamed("collect") || isDeclaredIn(call, Classes.COLLECTORS)) {
      call.arguments().forEach(this::fillSupplied);
    }
    TreePath subject = call.method().isConstructor() ? null : View.operand(call);
    boolean hasSubject = !call.method().isConstructor() && call.receiver() == null;
    if (subject == null && hasSubject && !call.method().isStatic()) {
      // An inherited method may be overridden; a reference works on whatever it is handed.
      footprint.runsUnseenCode |= !call.isReference();
      object(Ownership.unknown(call.method().owner.type), call.method().owner.type);
    }
    if (call.receiver() != null) {
      operand(call.receiver(), true);
    }
    call.arguments()
        .forEach(argument -> operand(argument, ArgumentUse.of(call) == ArgumentUse.WALKS));
    if (call.isReference()) {
      call.method().type.getParameterTypes().forEach(type -> object(Ownership.unknown(type), type));
      footprint.runsUnseenCode |= purity == Purity.FILLS_ARRAY || takesFunction(call);
    }
    Access access = Access.of(call);
    if (purity == Purity.CHANGES_SUBJECT) {
      footprint.changed.add(storageOf(subject, call));
      footprint.runsUnseenCode |= subject != null && isCustom(subject, true);
    } else if (purity == Purity.FILLS_ARRAY) {
      fillArrays(call);
    } else if (access == Access.NEXT || access == Access.PREVIOUS || isDraining(call)) {
      advance(subject);
    } else if (Change.of(call) == Change.ACCESSES && mayBeAccessOrdered(subject)) {
      footprint.accessed.add(storageOf(subject, call));
    }
  }

  /** A collector adds to whatever its supplier gives it. */
  private void fillSupplied(TreePath argument) {
    TreePath supplier = Variables.definition(argument);
    if (!isA(argument, Classes.SUPPLIER)) {
      return;
    }
    if (supplier.getLeaf() instanceof LambdaExpressionTree) {
      new Body(supplier).results().forEach(each -> footprint.changed.add(Ownership.of(each)));
    } else {
      Call reference = Call.at(supplier);
      footprint.runsUnseenCode |= reference == null || !reference.method().isConstructor();
    }
  }

  private boolean takesFunction(Call call) {
    return call.method().type.getParameterTypes().stream().anyMatch(this::isCode);
  }

  private boolean isDraining(Call call) {
    return call.isNamed("forEachRemaining") && call.receiver() != null;
  }

  private Ownership storageOf(@Nullable TreePath subject, Call call) {
    return subject == null ? Ownership.unknown(call.method().owner.type) : Ownership.of(subject);
  }

  private void fillArrays(Call call) {
    for (TreePath argument : call.arguments()) {
      boolean isOrigin = call.isNamed("arraycopy") && call.indexOf(argument) == 0;
      if (!isOrigin && !typeOf(argument).isPrimitive()) {
        footprint.changed.add(Ownership.of(argument));
      }
    }
  }

  /** Moving a collection's own iterator changes only the iterator; any other may run code. */
  private void advance(@Nullable TreePath iterator) {
    VarSymbol variable = Variables.named(iterator);
    if (iterator == null || View.of(Call.at(Variables.definition(iterator))) != View.CURSOR) {
      footprint.runsUnseenCode = true;
    } else if (variable != null) {
      footprint.assigned.add(variable);
    }
  }

  private boolean mayBeAccessOrdered(@Nullable TreePath map) {
    if (map == null) {
      return true;
    }
    if (isA(map, Classes.SORTED_MAP, "java.util.EnumMap")
        || Ownership.of(map).kind() == Ownership.Kind.IMMUTABLE) {
      return false;
    }
    Origins origins = Origins.of(map);
    return origins.isOpen()
        || !origins.sources().stream()
            .map(Call::at)
            .allMatch(
                made ->
                    made != null
                        && Purity.of(made) != null
                        && Boolean.FALSE.equals(Trait.accessOrder(made)));
  }

  /** A value that library code gets to work with. */
  private void operand(TreePath value, boolean isCalled) {
    Type type = getType(value.getLeaf());
    if (type == null || type.tsym == null || TreePaths.bare(value).getLeaf() == except) {
      return;
    }
    if (isCode(type)) {
      follow(value);
    } else if (!Purity.isValue(type)) {
      object(Ownership.of(value), type);
      footprint.runsUnseenCode |= isCalled && isCustom(value, false);
    }
  }

  /** Whether a collection is, or may be, of a class that the libraries do not define. */
  private boolean isCustom(TreePath value, boolean byOrigin) {

    if (!isA(value, Classes.ITERABLE, Classes.MAP, Classes.ITERATOR)) {
      return false;
    }
    Type type = ASTHelpers.getUpperBound(getType(value.getLeaf()), unit.types());
    return !Classes.isLibrary(type.tsym)
        || (byOrigin && !Ownership.of(value).isFresh() && ThreadHints.mayBeCustom(value));
  }

  private void object(Ownership storage, Type type) {
    if (Purity.isValue(type)) {
      return;
    }
    boolean hasContent =
        type.hasTag(TypeTag.ARRAY)
            || Purity.isAccumulator(type)
            || Supertypes.of(unit)
                .is(type, Classes.ITERABLE, Classes.MAP, Classes.ITERATOR, Classes.ENTRY);
    boolean isTemporary = storage.isFresh() && storage.variable() == null;
    footprint.runsUnseenCode |= storage.kind() == Ownership.Kind.COMPUTED;
    if (hasContent && !isTemporary && storage.kind() != Ownership.Kind.IMMUTABLE) {
      footprint.read.add(storage);
    }
    if (!hasContent) {
      implicitCalls(type);
    }
  }

  /** Library code may call these methods on whatever it is given. */
  private void implicitCalls(Type type) {
    Type erased = unit.types().erasure(type);
    footprint.inspectsObjects |= erased.tsym.getKind() != ElementKind.RECORD;
    for (String name : IMPLICIT_METHODS) {
      for (TreePath path : unit.index().methodsNamed(unit.state().getName(name))) {
        MethodSymbol method = getSymbol((MethodTree) path.getLeaf());
        Body body = unit.index().body(method);
        if (body != null
            && (isSubtype(method.owner.type, erased, unit.state())
                || isSubtype(erased, method.owner.type, unit.state()))
            && followed.add(path.getLeaf())) {
          inherit(summary(body), body, null);
        }
      }
    }
  }

  /** Functions, comparators, collectors and streams all carry code that runs when they are used. */
  private boolean isCode(Type type) {
    return type.tsym.getQualifiedName().toString().startsWith("java.util.function.")
        || Supertypes.of(unit)
            .is(
                type,
                Classes.BASE_STREAM,
                "java.util.Comparator",
                "java.util.stream.Collector",
                "java.lang.Runnable",
                "java.util.function.Consumer",
                "java.util.function.BiConsumer",
                "java.util.function.Function",
                "java.util.function.Predicate",
                Classes.SUPPLIER,
                Classes.SPLITERATOR);
  }

  private void follow(TreePath code) {
    TreePath bare = TreePaths.bare(code);
    Tree tree = bare.getLeaf();
    if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      return;
    }
    VarSymbol variable = Variables.named(tree);
    TreePath value =
        variable != null && variable.getModifiers().contains(Modifier.FINAL)
            ? unit.variables().initializer(variable)
            : unit.variables().onlyValue(variable);
    if (value == null) {
      Call call = Call.at(bare);
      footprint.runsUnseenCode |=
          call == null
              ? variable == null || !variable.isStatic() || !Classes.isLibrary(variable)
              : Purity.of(call) == null || call.method().getReturnType().hasTag(TypeTag.TYPEVAR);
    } else if (followed.add(value.getLeaf())) {
      scan(value);
      follow(value);
    }
  }

  private Footprint summary(Body method) {
    Summaries summaries = unit.analysis(Summaries.class, unused -> new Summaries());
    Footprint known = summaries.byMethod.get(method);
    if (known != null) {
      return known;
    }
    Footprint unseen = new Footprint(unit);
    unseen.runsUnseenCode = true;
    MethodSymbol symbol = requireNonNull(method.method());
    if (summaries.depth >= DEEPEST_CALL || symbol.getModifiers().contains(Modifier.SYNCHRONIZED)) {
      return unseen;
    }
    // Stands in for the method where it calls itself.
    summaries.byMethod.put(method, unseen);
    summaries.depth++;
    try {
      Footprint summary = Footprint.of(codeOf(method, symbol), null, unit);
      summaries.byMethod.put(method, summary);
      return summary;
    } finally {
      summaries.depth--;
    }
  }

  private static List<TreePath> codeOf(Body method, MethodSymbol symbol) {
    List<TreePath> code = new ArrayList<>(List.of(method.code()));
    TreePath type = method.path().getParentPath();
    if (symbol.isConstructor()) {
      for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
        if ((member instanceof VariableTree field && !getSymbol(field).isStatic())
            || (member instanceof BlockTree block && !block.isStatic())) {
          code.add(new TreePath(type, member));
        }
      }
    }
    return code;
  }

  private void inherit(Footprint inner, Body callee, @Nullable Call call) {
    footprint.runsUnseenCode |= inner.runsUnseenCode;
    footprint.validates |= inner.validates;
    footprint.inspectsObjects |= inner.inspectsObjects;
    inner.assigned.stream()
        .filter(variable -> !isLocalTo(callee, variable))
        .forEach(footprint.assigned::add);
    inner.mentioned.stream()
        .filter(variable -> !isLocalTo(callee, variable))
        .forEach(footprint.mentioned::add);
    translate(inner.changed, footprint.changed, callee, call);
    translate(inner.accessed, footprint.accessed, callee, call);
    translate(inner.read, footprint.read, callee, call);
    if (inner.runsUnseenCode && call != null) {
      // The summary may have been cut short of the place that changes an argument.
      call.arguments().stream()
          .filter(argument -> !Purity.isValue(typeOf(argument)))
          .forEach(argument -> footprint.changed.add(Ownership.of(argument)));
    }
  }

  private static boolean isLocalTo(Body callee, VarSymbol variable) {
    return variable.owner.equals(callee.method());
  }

  private void translate(
      Set<Ownership> inner, Set<Ownership> outer, Body callee, @Nullable Call call) {
    for (Ownership storage : inner) {
      VarSymbol variable = storage.variable();
      boolean isOwn = variable == null || isLocalTo(callee, variable);
      if (storage.kind() == Ownership.Kind.PARAMETER && isOwn) {
        TreePath argument =
            call == null || call.packsArguments()
                ? null
                : call.argument(callee.parameters().indexOf(variable));
        outer.add(argument == null ? Ownership.unknown(storage.type()) : Ownership.of(argument));
      } else if (!(storage.isFresh() && isOwn)) {
        outer.add(storage);
      }
    }
  }
}
