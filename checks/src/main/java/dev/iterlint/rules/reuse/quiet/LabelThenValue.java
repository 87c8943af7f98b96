package dev.iterlint.rules.reuse.quiet;

import static java.util.Objects.requireNonNull;

import dev.iterlint.model.Naming;
import dev.iterlint.rules.reuse.SameElementEvidence;
import dev.iterlint.syntax.Call;
import java.util.regex.Pattern;

/**
 * The first element is a label: the second is parsed, or the log says that the first is skipped.
 *
 * <pre>{@code
 * System.out.println("skipping " + cells.next());
 * out.add(cells.next());
 * count++;
 * }</pre>
 */
public final class LabelThenValue {
  private static final Pattern SKIPPING = Pattern.compile("(?i)skip|ignor|discard|header");

  private LabelThenValue() {}

  public static boolean applies(Call first, Call second) {
    return Naming.PARSING.matches(Call.taking(second.path()))
        || (SameElementEvidence.isLogged(first.path())
            && SKIPPING.matcher(requireNonNull(first.path().statement()).source()).find());
  }
}
