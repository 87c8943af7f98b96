package dev.iterlint.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/**
 * Runs the command line once for all modules, after they have been compiled. It gets a JVM of its
 * own, because Maven's does not open javac to it.
 */
abstract class IterlintMojo extends AbstractMojo {
  private static final int FINDINGS = 1;

  /** Which fixes to apply: sure, or all. */
  @Parameter(property = "iterlint.fixes")
  private @Nullable String fixes;

  /** The baseline file. The default is iterlint-baseline.txt at the top of the project. */
  @Parameter(property = "iterlint.baseline")
  private @Nullable String baseline;

  /** How to print the findings: text, sarif or github. */
  @Parameter(property = "iterlint.format")
  private @Nullable String format;

  /** A file to write the findings to. */
  @Parameter(property = "iterlint.output")
  private @Nullable String output;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private @Nullable MavenSession session;

  @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
  private @Nullable PluginDescriptor plugin;

  @Inject private @Nullable ToolchainManager toolchains;

  private final List<String> action;
  private final boolean failsOnFindings;

  IterlintMojo(List<String> action, boolean failsOnFindings) {
    this.action = action;
    this.failsOnFindings = failsOnFindings;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    BuildDescription build = new BuildDescription(requireNonNull(session));
    int exitCode;
    try {
      Path description = Files.createTempFile("iterlint", ".txt");
      try {
        exitCode = run(command(build, Files.write(description, build.lines())), build.root());
      } finally {
        Files.delete(description);
      }
    } catch (IOException e) {
      throw new MojoExecutionException("cannot run iterlint: " + e.getMessage(), e);
    }
    if (exitCode == FINDINGS && failsOnFindings) {
      throw new MojoFailureException(
          "iterlint has findings. The fix goal repairs those with a sure fix, and the baseline goal accepts them all.");
    }
    if (exitCode != 0 && exitCode != FINDINGS) {
      throw new MojoExecutionException("iterlint could not check everything; the cause is above.");
    }
  }

  /** Maven's own JDK, unless the code is newer than that and so needs a toolchain. */
  private String java(int release) {
    List<Toolchain> newer =
        release <= Runtime.version().feature()
            ? List.of()
            : requireNonNull(toolchains)
                .getToolchains(session, "jdk", Map.of("version", "[" + release + ",)"));
    return newer.isEmpty()
        ? Path.of(System.getProperty("java.home"), "bin", "java").toString()
        : newer.get(0).findTool("java");
  }

  private List<String> command(BuildDescription build, Path description) {
    List<String> command = new ArrayList<>();
    command.add(java(build.newestRelease()));
    command.add("-jar");
    command.add(
        requireNonNull(requireNonNull(plugin).getArtifactMap().get("dev.iterlint:iterlint-cli"))
            .getFile()
            .getPath());
    command.add("check");
    command.add("--internal-build=" + description);
    command.addAll(action);
    addOption("--fixes", fixes, command);
    addOption("--baseline", baseline, command);
    addOption("--format", format, command);
    addOption("--output", output, command);
    return command;
  }

  private static void addOption(String name, @Nullable String value, List<String> command) {
    if (value != null) {
      command.add(name + "=" + value);
    }
  }

  /**
   * Prints past Maven's log, whose prefix GitHub could not read and whose -q would hide findings.
   */
  private static int run(List<String> command, Path directory) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      String last = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        System.out.println(line);
        last = line;
      }
      int exitCode = process.waitFor();
      // A JVM that does not start exits with the same code as a run with findings.
      if (exitCode == FINDINGS && !last.startsWith("Checked ")) {
        throw new IOException(last);
      }
      return exitCode;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      process.destroy();
    }
  }
}
