package dev.iterlint.syntax;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import java.util.HashMap;
import java.util.Map;

/** Which members of a file have an error, such as a type or call that does not resolve. */
public final class BrokenCode {
  private final Map<Place, Boolean> byMember = new HashMap<>();

  private BrokenCode() {}

  public static boolean surrounds(Place place) {
    return place
        .unit()
        .analysis(BrokenCode.class, unused -> new BrokenCode())
        .byMember
        .computeIfAbsent(
            place.outermostMember(),
            member ->
                mayInheritOuterNames(member)
                    || member.contains(
                        each -> each.is(Tree.Kind.ERRONEOUS) || Unknowns.areIn(each.type())));
  }

  /** A name that resolves to a member of the outer class may be one of a missing superclass. */
  private static boolean mayInheritOuterNames(Place member) {
    ClassSymbol type = member.enclosingClass();
    return type != null
        && type.owner instanceof ClassSymbol
        && Unknowns.hideClassOf(type.type, member.unit());
  }
}
