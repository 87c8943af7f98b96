package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Variable names that clash with nothing in a method, nor with those of fixes already offered. */
final class FreshNames {
  private final Map<Tree, Set<String>> takenByMember = new HashMap<>();

  private FreshNames() {}

  static FreshNames of(SourceUnit unit) {
    return unit.analysis(FreshNames.class, unused -> new FreshNames());
  }

  String pick(List<String> wanted, Place place, Set<String> alsoTaken) {
    Set<String> taken = takenAt(place);
    return Stream.concat(
            wanted.stream(),
            Stream.iterate(2, number -> number + 1).map(number -> wanted.get(0) + number))
        .filter(
            name ->
                !taken.contains(name) && !alsoTaken.contains(name) && SourceVersion.isName(name))
        .findFirst()
        .orElseThrow();
  }

  Set<String> takenAt(Place place) {
    Place member = place.outermostMember();
    return takenByMember.computeIfAbsent(member.tree(), unused -> variableNamesIn(member));
  }

  private static Set<String> variableNamesIn(Place member) {
    Set<String> names = new HashSet<>();
    member.visitAll(
        path -> {
          if (path.tree() instanceof VariableTree variable) {
            names.add(variable.getName().toString());
          } else if (path.tree() instanceof IdentifierTree identifier
              && !(getSymbol(identifier) instanceof MethodSymbol)) {
            names.add(identifier.getName().toString());
          }
        });
    return names;
  }
}
