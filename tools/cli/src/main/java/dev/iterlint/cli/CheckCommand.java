package dev.iterlint.cli;

import dev.iterlint.cli.project.BuildDescription;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.Project;
import dev.iterlint.cli.project.Source;
import dev.iterlint.cli.project.SourceSet;
import dev.iterlint.cli.project.SourceTree;
import dev.iterlint.cli.report.Terminal;
import dev.iterlint.cli.settings.Options;
import dev.iterlint.cli.settings.RunSettings;
import dev.iterlint.output.baseline.Baseline;
import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check Java sources. No build is needed.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer =
        "%nThe options from --fixes to --output can stand in iterlint.toml too.%nExit code: 0 no findings, 1 findings, 2 something could not be checked.")
final class CheckCommand implements Callable<Integer> {
  private static final String BASELINE_OF_A_BUILD = "iterlint-baseline.txt";

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      description = "Files or directories. The default is this directory.")
  private List<Path> paths = List.of(Path.of(""));

  @Option(names = "--fix", description = "Apply the fixes, until none is left.")
  private boolean fix;

  @Option(names = "--diff", description = "Print what --fix would change, and write nothing.")
  private boolean diff;

  @Mixin private Options options = new Options();

  /** How the Maven goals and the Gradle script hand over a build. */
  @Option(names = "--internal-build", hidden = true)
  private @Nullable Path build;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CannotCheckException {
    if (diff && options.shapesTheReport()) {
      throw new CannotCheckException(
          "--diff prints no findings, so it cannot go with --format or --output");
    }
    Path here = terminal.workingDirectory();
    RunSettings settings;
    Project project;
    if (build == null) {
      SourceTree tree =
          SourceTree.around(
              paths.stream().map(path -> here.resolve(path).normalize()).toList(),
              here,
              RunSettings.FILE);
      settings = RunSettings.of(options, here, tree.root());
      project =
          tree.project(
              settings.isExcluded(), settings.encoding(), settings.classPath(), settings.release());
    } else {
      BuildDescription description = new BuildDescription(here.resolve(build));
      settings = RunSettings.of(options, here, description.root());
      project = description.project(settings.isExcluded(), settings.encoding());
    }
    warnOfSettingsPassedOver(project);
    CheckRun.Mode mode = diff ? CheckRun.Mode.DIFF : fix ? CheckRun.Mode.FIX : CheckRun.Mode.CHECK;
    return new CheckRun(project, settings, mode, baseline(settings, project.tree()), terminal)
        .run();
  }

  private void warnOfSettingsPassedOver(Project project) {
    Set<Path> directories = new TreeSet<>();
    for (SourceSet set : project.sourceSets()) {
      for (Source source : set.sources()) {
        for (Path each = source.file().getParent();
            each != null && !each.equals(project.tree());
            each = each.getParent()) {
          directories.add(each);
        }
      }
    }
    directories.stream()
        .map(directory -> directory.resolve(RunSettings.FILE))
        .filter(Files::exists)
        .forEach(
            file ->
                terminal.tell(
                    "warning",
                    terminal.show(file)
                        + " is not used, since this run covers more than its directory"));
  }

  private @Nullable Baseline baseline(RunSettings settings, Path root) throws CannotCheckException {
    Path file = settings.baseline();
    Path usual = root.resolve(BASELINE_OF_A_BUILD);
    // A build's goals work without any settings. As in patch mode, fixing ignores this baseline.
    if (file == null
        && build != null
        && !fix
        && (settings.updatesBaseline() || Files.exists(usual))) {
      file = usual;
    }
    if (settings.updatesBaseline() && (file == null || diff)) {
      throw new CannotCheckException(
          diff
              ? "--diff writes nothing, so it cannot go with --update-baseline"
              : "--update-baseline needs --baseline to name the file");
    }
    if (file == null) {
      return null;
    }
    if (file.equals(settings.output())) {
      throw new CannotCheckException("--output and --baseline name the same file");
    }
    try {
      return Baseline.read(
          file,
          settings.updatesBaseline(),
          build == null ? "--update-baseline" : "the baseline goal or task");
    } catch (IOException e) {
      throw new CannotCheckException(Locations.explain("cannot read the baseline", file, e), e);
    }
  }
}
