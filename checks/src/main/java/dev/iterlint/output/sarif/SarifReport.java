package dev.iterlint.output.sarif;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.net.PercentEscaper;
import com.google.gson.JsonObject;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Location;
import dev.iterlint.engine.Notice;
import dev.iterlint.engine.Rule;
import dev.iterlint.output.files.Locations;
import dev.iterlint.output.files.SharedFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One compilation's part of a report file, which replaces the old results of its sources. */
public final class SarifReport {
  private static final PercentEscaper URI_PATH = new PercentEscaper("/-._~$", false);

  /** How much a result matters. */
  public enum Level {
    ERROR,
    WARNING,
    NOTE
  }

  private final Path root;
  private final Map<String, Rule> rules = new HashMap<>();
  private final List<JsonObject> results = new ArrayList<>();
  private final List<JsonObject> notifications = new ArrayList<>();

  /** A report whose paths start at {@code root}. */
  public SarifReport(Path root) {
    this.root = root;
  }

  /**
   * The top of the project that a report file belongs to. Gradle compiles in a daemon, whose
   * working directory has nothing to do with it.
   */
  public static Path rootFor(Path file) {
    Path workingDirectory = Path.of("").toAbsolutePath();
    return Locations.checkoutAround(file)
        .or(
            () ->
                Locations.buildAround(file)
                    .filter(
                        build ->
                            !workingDirectory.startsWith(build)
                                && !build.startsWith(workingDirectory)))
        .or(() -> Locations.checkoutAround(workingDirectory))
        .orElse(workingDirectory);
  }

  public void addRule(Rule rule) {
    rules.put(rule.name(), rule);
  }

  public void addResult(Diagnostic finding, Level level) {
    results.add(in(finding.location()).result(finding, level));
  }

  /** A crash marks the whole run as unsuccessful. */
  public void addNotice(Notice notice) {
    notifications.add(in(notice.location()).notification(notice));
  }

  /** Says that a whole file was not checked, which marks the run as unsuccessful. */
  public void addSkipped(Path source, String why) {
    notifications.add(Results.notification(List.of(Results.wholeFile(uri(source))), why, true));
  }

  /**
   * Writes what has been added so far, beside what other compilations wrote.
   *
   * @param compiled the sources whose earlier results are out of date
   * @param incomplete those of them that may have findings which the report lacks
   */
  public void write(Path file, Set<Path> compiled, Set<Path> incomplete, String whyIncomplete)
      throws IOException {
    Set<String> outdated = compiled.stream().map(this::uri).collect(toImmutableSet());
    List<JsonObject> gaps =
        incomplete.stream().map(this::uri).sorted().map(Results::wholeFile).toList();
    SharedFile.rewrite(
        file,
        content -> {
          SarifLog log =
              withOwnPart(SarifLog.read(content, uri -> !outdated.contains(uri) && exists(uri)));
          if (!gaps.isEmpty()) {
            log.addAll(
                List.of(),
                List.of(
                    Results.notification(
                        gaps, "Findings in these files may be missing: " + whyIncomplete, true)));
          }
          return log.toBytes();
        });
  }

  /** A whole report of what has been added. */
  public byte[] toBytes() throws IOException {
    return withOwnPart(new SarifLog()).toBytes();
  }

  private SarifLog withOwnPart(SarifLog log) throws IOException {
    for (Rule rule : rules.values()) {
      log.addRule(RuleDescriptors.describe(rule));
    }
    log.addAll(results, notifications);
    return log;
  }

  private Results in(Location place) {
    return new Results(place, uri(place.file()));
  }

  private String uri(Path source) {
    return URI_PATH.escape(Locations.relative(root, source));
  }

  private boolean exists(String uri) {
    return Files.exists(root.resolve(Objects.toString(URI.create(uri).getPath(), uri)));
  }
}
