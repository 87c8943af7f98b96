package dev.iterlint.cli.settings;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.errorprone.IterlintCheck;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The checks, and the names by which users choose among them. */
public final class Checks {
  private static final ImmutableList<String> FAMILIES =
      ImmutableList.of("reuse", "mutation", "copy", "deref");

  private Checks() {}

  /** By name, so that colliding fixes are settled alike in every run. */
  public static List<IterlintCheck> all() {
    return ServiceLoader.load(BugChecker.class, Checks.class.getClassLoader()).stream()
        .filter(provider -> IterlintCheck.class.isAssignableFrom(provider.type()))
        .map(provider -> (IterlintCheck) provider.get())
        .sorted(Comparator.comparing(IterlintCheck::canonicalName))
        .toList();
  }

  public static String familyOf(IterlintCheck check) {
    String rules = check.rule().getClass().getName();
    return Iterables.find(FAMILIES, family -> rules.contains(".rules." + family + "."));
  }

  /**
   * Where both lists cover a check, the one that names it more closely wins, and else {@code
   * ignore}.
   */
  static List<IterlintCheck> chosen(@Nullable List<String> select, List<String> ignore)
      throws CannotCheckException {
    List<String> selected = select == null ? List.of(IterlintCheck.ALL) : select;
    List<IterlintCheck> all = all();
    for (String name : Iterables.concat(selected, ignore)) {
      if (all.stream().allMatch(check -> closeness(List.of(name), check) == 0)) {
        throw unknown(name, all);
      }
    }
    List<IterlintCheck> chosen =
        all.stream()
            .filter(check -> closeness(selected, check) > closeness(ignore, check))
            .toList();
    if (chosen.isEmpty()) {
      throw new CannotCheckException("'select' and 'ignore' leave no check to run");
    }
    return chosen;
  }

  public static CannotCheckException unknown(String name, List<IterlintCheck> all) {
    return new CannotCheckException(
        "there is no check '"
            + name
            + "'; the checks are "
            + String.join(", ", Lists.transform(all, IterlintCheck::canonicalName))
            + ", in the families "
            + String.join(", ", FAMILIES));
  }

  private static int closeness(List<String> names, IterlintCheck check) {
    List<String> ownNames = List.of(IterlintCheck.ALL, familyOf(check), check.canonicalName());
    return names.stream()
        .mapToInt(
            name ->
                1 + Iterables.indexOf(ownNames, own -> Ascii.equalsIgnoreCase(own, name.strip())))
        .max()
        .orElse(0);
  }
}
