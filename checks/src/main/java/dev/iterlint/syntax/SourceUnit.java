package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getStartPosition;

import com.google.errorprone.VisitorState;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Source;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One compilation unit: its text, its index, and the analyses that live as long as it does. */
public final class SourceUnit {
  private final VisitorState state;
  private final CompilationUnitTree tree;
  private final Place root;
  private final BooleanSupplier cancelled;
  private @Nullable IntSupplier newestRelease;
  private final Map<Class<?>, Object> analyses = new HashMap<>();
  private @Nullable String text;

  /** The unit that {@code state} is in, whose analysis ends once {@code cancelled} says so. */
  public SourceUnit(VisitorState state, BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    this.state = state;
    this.tree = state.getPath().getCompilationUnit();
    this.root = new Place(this);
  }

  public SourceUnit(VisitorState state) {
    this(state, () -> false);
  }

  public Place root() {
    return root;
  }

  /** For work that can take long: an editor has no use for results about an old text. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** This unit's one instance of an analysis, created on first use. */
  public <T> T analysis(Class<T> type, Function<SourceUnit, T> create) {
    Object known = analyses.get(type);
    if (known == null) {
      known = create.apply(this);
      analyses.put(type, known);
    }
    return type.cast(known);
  }

  /** The compilation's one instance of an analysis, which must hold no trees. */
  public <T> T sharedAnalysis(Class<T> type, Function<SourceUnit, T> create) {
    if (state.context.get(type) == null) {
      state.context.put(type, create.apply(this));
    }
    return state.context.get(type);
  }

  public SourceIndex index() {
    return analysis(SourceIndex.class, SourceIndex::new);
  }

  public Variables variables() {
    return analysis(Variables.class, Variables::new);
  }

  /** Where this unit declares a variable, method or class. */
  public @Nullable Place declaration(@Nullable Symbol symbol) {
    return index().declaration(symbol);
  }

  public List<Place> uses(VarSymbol variable) {
    return variables().uses(variable);
  }

  public List<Place> writes(VarSymbol variable) {
    return variables().writes(variable);
  }

  public @Nullable Place onlyValue(@Nullable VarSymbol variable) {
    return variables().onlyValue(variable);
  }

  public @Nullable Place initializer(VarSymbol variable) {
    return variables().initializer(variable);
  }

  public VisitorState state() {
    return state;
  }

  public Types types() {
    return state.getTypes();
  }

  /** Whether the type is, extends or implements one of the named classes. */
  public boolean isA(@Nullable Type type, String... classNames) {
    return Supertypes.of(this).is(type, classNames);
  }

  /** A type argument of the type seen as the named supertype; null if it is raw or no subtype. */
  public @Nullable Type typeArgument(@Nullable Type type, String className, int index) {
    return Supertypes.of(this).argument(type, className, index);
  }

  public boolean haveSameErasure(@Nullable Type one, @Nullable Type other) {
    return ASTHelpers.isSameType(one, other, state);
  }

  public boolean isErasedSubtype(@Nullable Type one, @Nullable Type other) {
    return ASTHelpers.isSubtype(one, other, state);
  }

  /** Whether a variable is declared with {@code var}, or is a lambda's parameter without a type. */
  public boolean hasImplicitType(VarSymbol variable) {
    Place declaration = declaration(variable);
    return declaration != null
        && ASTHelpers.hasImplicitType((VariableTree) declaration.tree(), state);
  }

  public CompilationUnitTree tree() {
    return tree;
  }

  public String text() {
    if (text == null) {
      text = Objects.toString(state.getSourceCode(), "");
    }
    return text;
  }

  public int start(Tree node) {
    return getStartPosition(node);
  }

  public int end(Tree node) {
    return state.getEndPosition(node);
  }

  /** False for trees that javac or an annotation processor made up. */
  public boolean hasSource(Tree node) {
    int start = start(node);
    return start >= 0 && end(node) > start && end(node) <= text().length();
  }

  public String source(Tree node) {
    return hasSource(node) ? text().substring(start(node), end(node)) : node.toString();
  }

  public int line(Tree node) {
    return (int) tree.getLineMap().getLineNumber(Math.max(0, start(node)));
  }

  /** Whether the user compiles for this Java release or a later one. */
  public boolean targetsAtLeast(int release) {
    String level = Source.instance(state.context).name;
    return (newestRelease == null || release <= newestRelease.getAsInt())
        && Integer.parseInt(level.substring(level.indexOf('.') + 1)) >= release;
  }

  /** Keeps fixes to an older release than the one that javac reads the file as. */
  public void limitFixesTo(IntSupplier release) {
    newestRelease = release;
  }
}
