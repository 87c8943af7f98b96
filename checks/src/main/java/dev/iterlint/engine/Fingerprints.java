package dev.iterlint.engine;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import com.google.errorprone.util.ErrorProneToken;
import com.google.errorprone.util.ErrorProneTokens;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the findings of one check in one file. Users' baselines hold the results, so any change to
 * what goes into the hash needs a new version of the format.
 */
public final class Fingerprints {
  private static final int HASH_DIGITS = 16;

  private final String check;
  private final SourceUnit unit;
  private final Multiset<String> seen = HashMultiset.create();

  public Fingerprints(String check, SourceUnit unit) {
    this.check = check;
    this.unit = unit;
  }

  /** Findings that are alike in all else are numbered, so that an entry covers only one. */
  public Fingerprint next(Place place) {
    String member = member(place);
    String key = String.join("\n", check, member, code(place));
    return new Fingerprint(check, member, hash(key, seen.add(key, 1)));
  }

  /**
   * Whether the file still has the code that a fingerprint was taken from, be it reported or not.
   */
  public static boolean codeExists(Fingerprint fingerprint, SourceUnit unit) {
    Fingerprints all = new Fingerprints(fingerprint.check(), unit);
    return unit.root()
        .contains(
            place ->
                unit.hasSource(place.tree())
                    && Normalizer.normalize(member(place), Normalizer.Form.NFC)
                        .equals(fingerprint.member())
                    && all.next(place).hash().equals(fingerprint.hash()));
  }

  private static String hash(String key, int number) {
    return Hashing.sha256()
        .hashString(key + "\n" + number, UTF_8)
        .toString()
        .substring(0, HASH_DIGITS);
  }

  private static String member(Place place) {
    Deque<String> names = new ArrayDeque<>();
    for (Place path = place; path.up() != null; path = path.up()) {
      Tree tree = path.tree();
      if (tree instanceof ClassTree type && !type.getSimpleName().isEmpty()) {
        names.push(type.getSimpleName().toString());
      } else if (tree instanceof MethodTree method) {
        names.push(parameterTypes(method).collect(joining(",", method.getName() + "(", ")")));
      } else if (tree instanceof VariableTree field && path.up().isClass()) {
        names.push(field.getName().toString());
      }
    }
    return names.isEmpty() ? "-" : String.join(".", names);
  }

  /**
   * A type that does not resolve goes by its written name, so that a class path changes nothing.
   */
  private static Stream<String> parameterTypes(MethodTree method) {
    List<VarSymbol> parameters = getSymbol(method).getParameters();
    return parameters.stream().anyMatch(parameter -> parameter.type.isErroneous())
        ? method.getParameters().stream().map(parameter -> writtenName(parameter.getType()))
        : parameters.stream().map(parameter -> simpleName(parameter.type));
  }

  private static String writtenName(Tree type) {
    if (type instanceof ArrayTypeTree array) {
      return writtenName(array.getType()) + "[]";
    }
    if (type instanceof ParameterizedTypeTree generic) {
      return writtenName(generic.getType());
    }
    if (type instanceof AnnotatedTypeTree annotated) {
      return writtenName(annotated.getUnderlyingType());
    }
    return (type instanceof MemberSelectTree select ? select.getIdentifier() : type).toString();
  }

  private static String simpleName(Type type) {
    return type instanceof Type.ArrayType array
        ? simpleName(array.getComponentType()) + "[]"
        : type.tsym.getSimpleName().toString();
  }

  /** The reported code, then the head of each loop around it. */
  private String code(Place place) {
    List<String> parts = new ArrayList<>();
    for (Tree tree : place) {
      Tree head = loopHead(tree);
      if (head != null) {
        parts.add(tokens(head));
      } else if (parts.isEmpty()) {
        parts.add(tokens(tree));
      }
    }
    return String.join("\n", parts);
  }

  private static @Nullable Tree loopHead(Tree tree) {
    return tree instanceof EnhancedForLoopTree loop
        ? loop.getExpression()
        : Place.conditionOf(tree);
  }

  /** Code without comments, white space and what is in braces, which changes for other reasons. */
  private String tokens(Tree tree) {
    if (!unit.hasSource(tree)) {
      return "";
    }
    String source = unit.source(tree);
    StringBuilder tokens = new StringBuilder();
    int depth = 0;
    for (ErrorProneToken token : ErrorProneTokens.getTokens(source, unit.state().context)) {
      String text = source.substring(token.pos(), token.endPos());
      if (text.equals("{")) {
        depth++;
      } else if (text.equals("}")) {
        depth--;
      } else if (depth == 0) {
        tokens.append(text);
      }
    }
    // Text blocks hold indentation and line ends.
    return CharMatcher.whitespace().removeFrom(tokens);
  }
}
