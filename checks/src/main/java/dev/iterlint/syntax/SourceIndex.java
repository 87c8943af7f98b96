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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * What one scan of a unit collects, so that checks look up their candidates instead of scanning.
 */
public final class SourceIndex {
  private final EnumMap<Tree.Kind, List<TreePath>> byKind = new EnumMap<>(Tree.Kind.class);
  private final Map<String, List<TreePath>> callsByName = new HashMap<>();
  private final List<TreePath> invocations = new ArrayList<>();
  private final List<TreePath> callsWithFunctions = new ArrayList<>();
  private final List<TreePath> writes = new ArrayList<>();
  private @Nullable Map<Symbol, TreePath> variables;
  private @Nullable Map<Symbol, TreePath> methodsAndClasses;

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
    new Collector().scan(unit.tree().getTypeDecls(), unit.root());
  }

  /** The trees of these kinds, in source order. Not all kinds are kept: see {@link Collector}. */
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
    int groups = 0;
    for (String name : names) {
      List<TreePath> group = callsByName.get(name);
      if (group != null) {
        found.addAll(group);
        groups++;
      }
    }
    if (groups > 1) {
      found.sort(InSourceOrder.INSTANCE);
    }
    return found;
  }

  /** The invocations of, and references to, methods of this name, in source order. Read only. */
  public List<TreePath> callsNamed(String name) {
    List<TreePath> group = callsByName.get(name);
    return group == null ? Collections.emptyList() : Collections.unmodifiableList(group);
  }

  public List<TreePath> invocations() {
    return Collections.unmodifiableList(invocations);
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
  public List<TreePath> methodsNamed(Name name) {
    List<TreePath> found = new ArrayList<>();
    for (TreePath method : byKind.getOrDefault(Tree.Kind.METHOD, List.of())) {
      if (((MethodTree) method.getLeaf()).getName().equals(name)) {
        found.add(method);
      }
    }
    return found;
  }

  /** Where this unit declares a variable, method or class. */
  public @Nullable TreePath declaration(@Nullable Symbol symbol) {
    if (symbol == null) {
      return null;
    }
    if (symbol instanceof VarSymbol) {
      if (variables == null) {
        variables = declarations(Tree.Kind.VARIABLE);
      }
      return variables.get(symbol.baseSymbol());
    }
    if (methodsAndClasses == null) {
      methodsAndClasses =
          declarations(
              Tree.Kind.METHOD,
              Tree.Kind.CLASS,
              Tree.Kind.INTERFACE,
              Tree.Kind.ENUM,
              Tree.Kind.RECORD,
              Tree.Kind.ANNOTATION_TYPE);
    }
    return methodsAndClasses.get(symbol.baseSymbol());
  }

  private Map<Symbol, TreePath> declarations(Tree.Kind... kinds) {
    Map<Symbol, TreePath> bySymbol = new HashMap<>();
    for (Tree.Kind kind : kinds) {
      for (TreePath path : byKind.getOrDefault(kind, List.of())) {
        bySymbol.put(ASTHelpers.getDeclaredSymbol(path.getLeaf()), path);
      }
    }
    return bySymbol;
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
    private final Set<Symbol> holdingFunctions = new HashSet<>();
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
            CHAR_LITERAL,
            INT_LITERAL,
            LONG_LITERAL,
            FLOAT_LITERAL,
            DOUBLE_LITERAL,
            NULL_LITERAL,
            BOOLEAN_LITERAL -> {}
        case MEMBER_SELECT -> {
          Tree owner = ((MemberSelectTree) tree).getExpression();
          if (!(owner instanceof IdentifierTree)) {
            scan(owner, new TreePath(parent, tree));
          }
        }
        case BLOCK, EXPRESSION_STATEMENT, PARENTHESIZED, IF, TYPE_CAST, ARRAY_ACCESS ->
            tree.accept(this, new TreePath(parent, tree));
        case METHOD_INVOCATION -> {
          Place place = new Place(parent, tree, count++);
          collectInvocation((MethodInvocationTree) tree, place);
          visitMethodInvocation((MethodInvocationTree) tree, place);
        }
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
      List<TreePath> group = byKind.get(kind);
      if (group == null) {
        group = new ArrayList<>();
        byKind.put(kind, group);
      }
      group.add(place);
      switch (kind) {
        case MEMBER_REFERENCE -> addCall(((MemberReferenceTree) tree).getName(), place);
        case VARIABLE -> {
          if (isFunction(((VariableTree) tree).getInitializer())) {
            holdingFunctions.add(getSymbol((VariableTree) tree));
          }
        }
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
      invocations.add(place);
      Tree select = call.getMethodSelect();
      addCall(
          select instanceof MemberSelectTree member
              ? member.getIdentifier()
              : ((IdentifierTree) select).getName(),
          place);
      Tree last = null;
      for (Tree argument : call.getArguments()) {
        last = argument;
      }
      if (isFunction(last)) {
        callsWithFunctions.add(place);
      }
    }

    private boolean isFunction(@Nullable Tree value) {
      return value != null
          && switch (value.getKind()) {
            case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> true;
            case PARENTHESIZED -> isFunction(((ParenthesizedTree) value).getExpression());
            case TYPE_CAST -> isFunction(((TypeCastTree) value).getExpression());
            case IDENTIFIER ->
                !holdingFunctions.isEmpty() && holdingFunctions.contains(getSymbol(value));
            default -> false;
          };
    }

    private void addCall(Name name, Place place) {
      String key = name.toString();
      List<TreePath> group = callsByName.get(key);
      if (group == null) {
        group = new ArrayList<>();
        callsByName.put(key, group);
      }
      group.add(place);
    }
  }
}
