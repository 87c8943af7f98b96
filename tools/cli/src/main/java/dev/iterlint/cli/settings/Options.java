package dev.iterlint.cli.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that iterlint.toml can hold too, as they were given. Their names are public API. */
public final class Options {
  /** How findings are printed. */
  public enum Format {
    TEXT,
    SARIF,
    GITHUB
  }

  enum Fixes {
    SURE,
    ALL
  }

  @Option(
      names = "--fixes",
      paramLabel = "sure|all",
      description = "Which fixes --fix and --diff apply. 'all' adds the suggested ones.")
  @Nullable Fixes fixes;

  @Option(
      names = "--select",
      paramLabel = "CHECK",
      split = ",",
      description = "Run only these checks, or families: reuse, mutation, copy, deref.")
  @Nullable List<String> select;

  @Option(
      names = "--ignore",
      paramLabel = "CHECK",
      split = ",",
      description = "Leave out these checks or families.")
  List<String> ignore = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      split = ",",
      description = "Do not report on files that match this gitignore pattern.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "The libraries, as for java. With them, more is found.")
  List<String> classpath = new ArrayList<>();

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The Java release that the code is for.")
  @Nullable Integer release;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the sources. The default is UTF-8.")
  @Nullable String encoding;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Neither report nor fix the findings that this file lists.")
  @Nullable Path baseline;

  @Option(
      names = "--update-baseline",
      description = "Write the findings to the baseline instead of reporting them.")
  boolean updateBaseline;

  @Option(
      names = "--format",
      paramLabel = "text|sarif|github",
      description = "How to print the findings. The default is text.")
  @Nullable Format format;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the findings to this file.")
  @Nullable Path output;

  public boolean shapesTheReport() {
    return format != null || output != null;
  }
}
