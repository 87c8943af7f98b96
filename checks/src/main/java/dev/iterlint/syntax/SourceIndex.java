package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one scan of a unit collects, so that checks look up their candidates instead of scanning.
 */
public final class SourceIndex {
  private final Map<Tree.Kind, List<TreePath>> byKind = new EnumMap<>(Tree.Kind.class);
  private final Map<String, List<TreePath>> callsByName = new HashMap<>();
  private final List<TreePath> callsWithFunctions = new ArrayList<>();
  private final List<TreePath> writes = new ArrayList<>();
  private final Map<Symbol, TreePath> variables = new HashMap<>();
  private final Map<Symbol, TreePath> methodsAndClasses = new HashMap<>();

  /** A path that knows its position in the scan, which makes merging lists cheap. */
  private static final class Place extends TreePath {
    final int order;

    Place(TreePath parent, Tree tree, int order) {
      super(parent, tree);
      this.order = order;
    }
  }

  private enum InSourceOrder implements Comparator<TreePath> {
    INSTANCE;

    @Override
    public int compare(TreePath one, TreePath other) {
      return ((Place) one).order - ((Place) other).order;
    }
  }

  SourceIndex(SourceUnit unit) {
    new Collector().scan(unit.tree().getTypeDecls(), new TreePath(unit.tree()));
  }

  /** The trees of these kinds, in source order. Names, types, blocks and literals are not kept. */
  public List<TreePath> ofKind(Tree.Kind... kinds) {
    List<TreePath> found = new ArrayList<>();
    for (Tree.Kind kind : kinds) {
      merge(found, byKind.get(kind));
    }
    return found;
  }

  /** The invocations of, and references to, methods of these names, in source order. */
  public List<TreePath> callsNamed(Collection<String> names) {
    List<TreePath> found = new ArrayList<>();
    for (String name : names) {
      merge(found, callsByName.get(name));
    }
    return found;
  }

  /** The invocations whose last argument is a lambda, a method reference or a local holding one. */
  public List<TreePath> callsWithFunctions() {
    return Collections.unmodifiableList(callsWithFunctions);
  }

  /** The assignments, increments and decrements. */
  List<TreePath> writes() {
    return writes;
  }

  /** Adds one answer of this index to another, keeping the source order. */
  public static void merge(List<TreePath> into, @Nullable List<TreePath> more) {
    if (more != null && !more.isEmpty()) {
      into.addAll(more);
      if (into.size() > more.size()) {
        into.sort(InSourceOrder.INSTANCE);
      }
    }
  }

  /** The declarations of methods of this name. */
  public List<TreePath> methodsNamed(CharSequence name) {
    List<TreePath> found = new ArrayList<>();
    for (TreePath method : byKind.getOrDefault(Tree.Kind.METHOD, List.of())) {
      if (((MethodTree) method.getLeaf()).getName().contentEquals(name)) {
        found.add(method);
      }
    }
    return found;
  }

  /** Where this unit declares a variable, method or class. */
  public @Nullable TreePath declaration(@Nullable Symbol symbol) {
    return symbol == null
        ? null
        : (symbol instanceof VarSymbol ? variables : methodsAndClasses).get(symbol.baseSymbol());
  }

  /** The body of a method that this unit implements. */
  public @Nullable Body body(MethodSymbol method) {
    TreePath path = declaration(method);
    return path != null && ((MethodTree) path.getLeaf()).getBody() != null ? new Body(path) : null;
  }

  /** The calls in this unit that name exactly this method or constructor. */
  public List<Call> callsOf(MethodSymbol method) {
    List<TreePath> named =
        callsNamed(
            method.isConstructor()
                ? List.of("this", "super", "<init>")
                : List.of(method.name.toString()));
    merge(named, method.isConstructor() ? byKind.get(Tree.Kind.NEW_CLASS) : null);
    List<Call> calls = new ArrayList<>();
    for (TreePath path : named) {
      Call call = Call.at(path);
      if (call != null && call.method().equals(method)) {
        calls.add(call);
      }
    }
    return calls;
  }

  /** Runs on every tree of every file, mostly before the JIT has compiled it: keep it plain. */
  private final class Collector extends TreeScanner<@Nullable Void, TreePath> {
    private int count;

    @Override
    public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
      Tree.Kind kind = tree == null ? null : tree.getKind();
      if (tree == null || kind == null) {
        return null;
      }
      switch (kind) {
        case IDENTIFIER,
            MODIFIERS,
            PARAMETERIZED_TYPE,
            PRIMITIVE_TYPE,
            ARRAY_TYPE,
            STRING_LITERAL,
            INT_LITERAL,
            NULL_LITERAL,
            BOOLEAN_LITERAL -> {}
        case MEMBER_SELECT, BLOCK, EXPRESSION_STATEMENT, PARENTHESIZED ->
            tree.accept(this, new TreePath(parent, tree));
        default -> {
          Place place = new Place(parent, tree, count++);
          collect(place, kind);
          tree.accept(this, place);
        }
      }
      return null;
    }

    private void collect(Place place, Tree.Kind kind) {
      Tree tree = place.getLeaf();
      add(byKind, kind, place);
      switch (kind) {
        case METHOD_INVOCATION -> collectInvocation((MethodInvocationTree) tree, place);
        case MEMBER_REFERENCE ->
            add(callsByName, ((MemberReferenceTree) tree).getName().toString(), place);
        case VARIABLE -> variables.put(getSymbol((VariableTree) tree), place);
        case METHOD, CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE ->
            methodsAndClasses.put(ASTHelpers.getDeclaredSymbol(tree), place);
        case ASSIGNMENT, PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
            writes.add(place);
        default -> {
          if (kind.asInterface() == CompoundAssignmentTree.class) {
            writes.add(place);
          }
        }
      }
    }

    private void collectInvocation(MethodInvocationTree call, Place place) {
      Tree select = call.getMethodSelect();
      add(
          callsByName,
          (select instanceof MemberSelectTree member
                  ? member.getIdentifier()
                  : ((IdentifierTree) select).getName())
              .toString(),
          place);
      List<? extends Tree> arguments = call.getArguments();
      if (!arguments.isEmpty() && isFunction(arguments.get(arguments.size() - 1))) {
        callsWithFunctions.add(place);
      }
    }

    private boolean isFunction(@Nullable Tree argument) {
      return argument != null
          && switch (argument.getKind()) {
            case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> true;
            case PARENTHESIZED -> isFunction(((ParenthesizedTree) argument).getExpression());
            case TYPE_CAST -> isFunction(((TypeCastTree) argument).getExpression());
            case IDENTIFIER -> {
              TreePath declared = variables.get(getSymbol(argument));
              Tree value =
                  declared == null ? null : ((VariableTree) declared.getLeaf()).getInitializer();
              yield !(value instanceof IdentifierTree || value instanceof ParenthesizedTree)
                  && isFunction(value);
            }
            default -> false;
          };
    }

    private <K> void add(Map<K, List<TreePath>> groups, K key, Place place) {
      List<TreePath> group = groups.get(key);
      if (group == null) {
        group = new ArrayList<>();
        groups.put(key, group);
      }
      group.add(place);
    }
  }
}
