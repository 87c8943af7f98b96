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

/** What one scan of a unit collects, so that rules look up their candidates instead of scanning. */
public final class SourceIndex {
  private final EnumMap<Tree.Kind, List<Place>> byKind = new EnumMap<>(Tree.Kind.class);
  private final Map<String, List<Place>> callsByName = new HashMap<>();
  private final List<Place> invocations = new ArrayList<>();
  private final List<Place> callsWithFunctions = new ArrayList<>();
  private final List<Place> writes = new ArrayList<>();
  private @Nullable Map<Symbol, Place> variables;
  private @Nullable Map<Symbol, Place> methodsAndClasses;

  /** A place that knows its position in the scan, which makes merging lists cheap. */
  private static final class Numbered extends Place {
    final int order;

    Numbered(Place parent, Tree tree, int order) {
      super(parent, tree);
      this.order = order;
    }
  }

  private enum InSourceOrder implements Comparator<Place> {
    INSTANCE;

    @Override
    public int compare(Place one, Place other) {
      return ((Numbered) one).order - ((Numbered) other).order;
    }
  }

  SourceIndex(SourceUnit unit) {
    new Collector().scan(unit.tree().getTypeDecls(), unit.root());
  }

  /** The trees of these kinds, in source order. Not all kinds are kept: see {@link Collector}. */
  public List<Place> ofKind(Tree.Kind... kinds) {
    List<Place> found = new ArrayList<>();
    for (Tree.Kind kind : kinds) {
      merge(found, byKind.get(kind));
    }
    return found;
  }

  /** The invocations of, and references to, methods of these names, in source order. */
  public List<Place> callsNamed(Collection<String> names) {
    List<Place> found = new ArrayList<>();
    for (String name : names) {
      List<Place> group = callsByName.get(name);
      if (group != null) {
        found.addAll(group);
      }
    }
    found.sort(InSourceOrder.INSTANCE);
    return found;
  }

  /** The invocations of, and references to, methods of this name, in source order. Read only. */
  public List<Place> callsNamed(String name) {
    return Collections.unmodifiableList(callsByName.getOrDefault(name, List.of()));
  }

  public List<Place> invocations() {
    return Collections.unmodifiableList(invocations);
  }

  /** The invocations whose last argument is a lambda, a method reference or a local holding one. */
  public List<Place> callsWithFunctions() {
    return Collections.unmodifiableList(callsWithFunctions);
  }

  /** The assignments, increments and decrements. */
  List<Place> writes() {
    return writes;
  }

  /** Adds one answer of this index to another, keeping the source order. */
  public static void merge(List<Place> into, @Nullable List<Place> more) {
    if (more != null && !more.isEmpty()) {
      into.addAll(more);
      if (into.size() > more.size()) {
        into.sort(InSourceOrder.INSTANCE);
      }
    }
  }

  /** The declarations of methods of this name. */
  public List<Place> methodsNamed(Name name) {
    List<Place> found = new ArrayList<>();
    for (Place method : byKind.getOrDefault(Tree.Kind.METHOD, List.of())) {
      if (((MethodTree) method.tree()).getName().equals(name)) {
        found.add(method);
      }
    }
    return found;
  }

  /** Where this unit declares a variable, method or class. */
  public @Nullable Place declaration(@Nullable Symbol symbol) {
    if (symbol == null) {
      return null;
    }
    if (symbol instanceof VarSymbol) {
      if (variables == null) {
        variables = declarations(ofKind(Tree.Kind.VARIABLE));
      }
      return variables.get(symbol.baseSymbol());
    }
    if (methodsAndClasses == null) {
      methodsAndClasses = declarations(ofKind(Tree.Kind.METHOD, Tree.Kind.ANNOTATION_TYPE));
      methodsAndClasses.putAll(declarations(classes()));
    }
    return methodsAndClasses.get(symbol.baseSymbol());
  }

  private Map<Symbol, Place> declarations(List<Place> declarations) {
    Map<Symbol, Place> bySymbol = new HashMap<>();
    for (Place place : declarations) {
      bySymbol.put(ASTHelpers.getDeclaredSymbol(place.tree()), place);
    }
    return bySymbol;
  }

  /** The declarations of classes, interfaces, enums and records. */
  public List<Place> classes() {
    return ofKind(Tree.Kind.CLASS, Tree.Kind.INTERFACE, Tree.Kind.ENUM, Tree.Kind.RECORD);
  }

  /** The calls in this unit that name exactly this method or constructor. */
  public List<Call> callsOf(MethodSymbol method) {
    List<Place> named = callsNamed(method.name.toString());
    if (method.isConstructor()) {
      named = callsNamed(List.of("this", "super", "<init>"));
      merge(named, byKind.get(Tree.Kind.NEW_CLASS));
    }
    List<Call> calls = new ArrayList<>();
    for (Place path : named) {
      Call call = Call.at(path);
      if (call != null && call.method().equals(method)) {
        calls.add(call);
      }
    }
    return calls;
  }

  /** Runs on every tree of every file, mostly before the JIT has compiled it: keep it plain. */
  private final class Collector extends TreeScanner<@Nullable Void, Place> {
    private final Set<Symbol> holdingFunctions = new HashSet<>();
    private int count;

    @Override
    public @Nullable Void scan(@Nullable Tree tree, Place parent) {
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
            scan(owner, parent.child(tree));
          }
        }
        case BLOCK, EXPRESSION_STATEMENT, PARENTHESIZED, IF, TYPE_CAST, ARRAY_ACCESS ->
            tree.accept(this, parent.child(tree));
        case METHOD_INVOCATION -> {
          Numbered place = new Numbered(parent, tree, count++);
          collectInvocation((MethodInvocationTree) tree, place);
          visitMethodInvocation((MethodInvocationTree) tree, place);
        }
        default -> {
          Numbered place = new Numbered(parent, tree, count++);
          collect(place, kind);
          tree.accept(this, place);
        }
      }
      return null;
    }

    private void collect(Numbered place, Tree.Kind kind) {
      Tree tree = place.tree();
      add(byKind, kind, place);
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

    private void collectInvocation(MethodInvocationTree call, Numbered place) {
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

    private void addCall(Name name, Numbered place) {
      add(callsByName, name.toString(), place);
    }

    private static <K> void add(Map<K, List<Place>> groups, K key, Place place) {
      List<Place> group = groups.get(key);
      if (group == null) {
        group = new ArrayList<>();
        groups.put(key, group);
      }
      group.add(place);
    }
  }
}
