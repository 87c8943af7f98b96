package dev.iterlint.rules.copy;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.quiet.LazySource;
import dev.iterlint.rules.copy.quiet.NullCheck;
import dev.iterlint.rules.copy.quiet.SharedSource;
import dev.iterlint.rules.copy.quiet.SourceMayChange;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A collection or array that is filled with the elements of one source, and used once.
 *
 * @param creation the expression that makes it
 * @param source a collection, map, array, iterator or enumeration
 * @param isReversed whether {@code Collections.reverse} turns it round before the use
 */
public record Copy(
    Place creation, Place source, Copying copying, Temporary temporary, boolean isReversed) {

  private static final ImmutableSet<String> MAKERS =
      Sets.union(Copying.TABLE.names(), Role.NEW_LIST.names()).immutableCopy();

  static @Nullable Copy at(Place candidate) {
    SourceUnit unit = candidate.unit();
    Call call = Call.at(candidate);
    Copying copying = Copying.of(call);
    if (call == null || copying == null) {
      return HandCopyFinder.at(candidate);
    }
    Place source = call.subject();
    if (source == null || source.isThis() || !copying.keepsOrder()) {
      return null;
    }
    Place creation = whole(call, source);
    VarSymbol local = Temporary.localFor(creation);
    Place lastUse = local == null ? creation : Iterables.getLast(unit.uses(local), null);
    if (lastUse == null
        || SingleTraversal.of(lastUse) == null
        || !takesAll(call, copying, source)) {
      return null;
    }
    if (local == null) {
      return new Copy(creation, source, copying, requireNonNull(Temporary.of(creation)), false);
    }
    return inLocal(creation, source, copying, List.of(creation.user()), unit.uses(local));
  }

  /** The expressions that may make a copy, or an empty list or array that is filled later. */
  static List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = unit.index().ofKind(Tree.Kind.NEW_CLASS);
    candidates.removeIf(creation -> !creation.isA(Classes.COLLECTION, Classes.MAP));
    candidates.addAll(unit.index().ofKind(Tree.Kind.NEW_ARRAY));
    candidates.addAll(unit.index().callsNamed(MAKERS));
    return candidates;
  }

  /** The copy in a local, given the statements that fill it and the uses that follow them. */
  static @Nullable Copy inLocal(
      Place creation, Place source, Copying copying, List<Place> filling, List<Place> uses) {
    List<Place> statements = new ArrayList<>(filling);
    Place reversal = uses.size() == 2 ? reversal(uses.get(0), filling.get(0)) : null;
    if (reversal != null) {
      statements.add(reversal);
    } else if (uses.size() != 1) {
      return null;
    }
    Temporary temporary = Temporary.after(statements, Iterables.getLast(uses));
    return temporary == null
        ? null
        : new Copy(creation, source, copying, temporary, reversal != null);
  }

  /** The statement {@code Collections.reverse(use);} in the block of the declaration. */
  private static @Nullable Place reversal(Place use, Place declaration) {
    Call call = Call.taking(use);
    if (!Role.REVERSE.matches(call)) {
      return null;
    }
    Place statement = call.path().up();
    return statement.up().equals(declaration.up()) ? statement : null;
  }

  /** The call with the cast that {@code clone} needs, or the list around a collection's array. */
  private static Place whole(Call call, Place source) {
    Place user = call.path().user();
    if (Role.CLONE.matches(call) && user.is(Tree.Kind.TYPE_CAST)) {
      return user.withParentheses();
    }
    Call wrapper = Call.taking(call.path());
    return wrapper != null && View.of(wrapper) == View.OF_ARRAY && !source.isArray()
        ? wrapper.path()
        : call.path();
  }

  /** Whether the further arguments leave nothing out, add no padding, and do nothing else. */
  private static boolean takesAll(Call call, Copying copying, Place source) {
    Place last = call.lastArgument();
    if (copying == Copying.RESIZES) {
      return (call.arity() == 2 || Place.isConstant(call.argument(1), 0)) && isSizeOf(last, source);
    }
    if (last == null || !Role.TO_ARRAY.matches(call) || call.isStatic()) {
      return true;
    }
    if (last.tree() instanceof NewArrayTree array) {
      Place length = Iterables.getFirst(last.children(array.getDimensions()), null);
      return length == null
          ? array.getInitializers().isEmpty()
          : Place.isConstant(length, 0) || isSizeOf(length, source);
    }
    return Call.makesArray(last);
  }

  /** Whether an expression is the size of the source, when the two are evaluated in turn. */
  static boolean isSizeOf(@Nullable Place size, Place source) {
    Place measured = SizeTest.measuredBy(size);
    return measured != null
        && Identity.of(measured).equals(Identity.of(source))
        && Footprint.of(measured).isPure()
        && Footprint.of(source).isPure();
  }

  boolean drainsIterator() {
    return source.isA(Classes.ITERATOR, Classes.ENUMERATION);
  }

  /** Whether reading the source itself is proved to give the same elements, to the same effect. */
  public boolean isNeedless(SingleTraversal traversal) {
    Footprint during = temporary.footprintThrough(traversal);
    return !SourceMayChange.applies(this, traversal, during)
        && !SharedSource.applies(source, traversal.last())
        && !LazySource.applies(this, traversal, during)
        && !NullCheck.applies(this, traversal, during);
  }
}
