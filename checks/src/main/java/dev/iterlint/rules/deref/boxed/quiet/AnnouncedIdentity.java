package dev.iterlint.rules.deref.boxed.quiet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symbol;
import dev.iterlint.fix.Layout;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A comment on the method, its class or a compared field says that identity is meant, or a
 * suppression of another tool's check does.
 *
 * <pre>{@code
 * // The names are interned.
 * boolean isWanted = name == wanted;
 * count += isWanted ? 1 : 0;
 * }</pre>
 */
public final class AnnouncedIdentity {
  private static final Pattern IDENTITY_REMARK =
      Pattern.compile(
          "(?i)\\b(interned|interning|(by|object|on|for|reference) identity|identity (is|check|comparison|test|matters)|(same|exact|very) (instance|object|reference)|by reference|reference (equality|comparison)|sentinel)\\b");

  private static final ImmutableSet<String> OTHER_CHECKS =
      ImmutableSet.of(
          "ReferenceEquality", "StringEquality", "NumberEquality", "BoxedPrimitiveEquality");

  private AnnouncedIdentity() {}

  public static boolean applies(Place test) {
    SourceUnit unit = test.unit();
    for (Tree tree : test) {
      Symbol declared = ASTHelpers.getDeclaredSymbol(tree);
      SuppressWarnings suppressed =
          declared == null ? null : declared.getAnnotation(SuppressWarnings.class);
      if (suppressed != null
          && Arrays.stream(suppressed.value()).anyMatch(OTHER_CHECKS::contains)) {
        return true;
      }
    }
    Place member = test.outermostMember();
    List<Place> documented = new ArrayList<>(List.of(member, member.up()));
    test.variables().stream()
        .filter(Variables::isField)
        .map(unit.index()::declaration)
        .filter(Objects::nonNull)
        .forEach(documented::add);
    List<String> comments =
        new ArrayList<>(
            Lists.transform(documented, JavacTrees.instance(unit.state().context)::getDocComment));
    if (unit.hasSource(member.tree()) && IDENTITY_REMARK.matcher(member.source()).find()) {
      comments.addAll(Layout.commentsIn(member));
    }
    return comments.stream()
        .anyMatch(comment -> comment != null && IDENTITY_REMARK.matcher(comment).find());
  }
}
