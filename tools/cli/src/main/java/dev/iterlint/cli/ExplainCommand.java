package dev.iterlint.cli;

import com.google.common.base.Ascii;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.report.Terminal;
import dev.iterlint.cli.settings.Checks;
import dev.iterlint.errorprone.IterlintCheck;
import dev.iterlint.output.help.CheckPages;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Print a check's page, or list the checks.")
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "CHECK",
      arity = "0..1",
      description = "The name in a finding's brackets.")
  private @Nullable String name;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CannotCheckException, IOException {
    List<IterlintCheck> checks = Checks.all();
    String wanted = name;
    Optional<IterlintCheck> named =
        checks.stream()
            .filter(
                check -> wanted != null && Ascii.equalsIgnoreCase(check.canonicalName(), wanted))
            .findFirst();
    if (named.isPresent()) {
      terminal.out().print(CheckPages.of(named.get().canonicalName()).orElseThrow());
      return ExitCode.CLEAN;
    }
    List<IterlintCheck> listed =
        checks.stream()
            .filter(
                check -> wanted == null || Ascii.equalsIgnoreCase(Checks.familyOf(check), wanted))
            .sorted(Comparator.comparing(Checks::familyOf))
            .toList();
    if (wanted != null && listed.isEmpty()) {
      throw Checks.unknown(wanted, checks);
    }
    for (IterlintCheck check : listed) {
      terminal
          .out()
          .printf(
              "%-24s %-9s %s%n",
              check.canonicalName(), Checks.familyOf(check), check.rule().summary());
    }
    return ExitCode.CLEAN;
  }
}
