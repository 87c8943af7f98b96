package dev.iterlint.rules.reuse.quiet;

import dev.iterlint.identity.AccessPath;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Place;

/**
 * An unseen getter may make a new iterator or stream for each call.
 *
 * <pre>{@code
 * long all = table.getRows().count();
 * long blank = table.getRows().filter(String::isBlank).count();
 * return all - blank;
 * }</pre>
 */
public final class FreshFromGetter {
  private FreshFromGetter() {}

  public static boolean applies(Reuse reuse) {
    if (reuse.target().last().kind() != AccessPath.Kind.GETTER) {
      return false;
    }
    Place subject = reuse.subject();
    return subject == null || subject.local() == null;
  }
}
