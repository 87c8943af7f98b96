package dev.iterlint.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/** Every compilation of every module, in the form that the command line reads. */
final class BuildDescription {
  private final MavenSession session;

  BuildDescription(MavenSession session) {
    this.session = session;
  }

  /** The top of the project, also when Maven runs in one of its modules. */
  Path root() {
    Path root = session.getTopLevelProject().getBasedir().toPath();
    Path started = session.getRequest().getPom().toPath().toAbsolutePath().normalize().getParent();
    if (started != null && root.startsWith(started)) {
      root = started;
    }
    for (Path above = root.getParent();
        above != null
            && !Files.exists(root.resolve(".git"))
            && !Files.exists(root.resolve("iterlint.toml"))
            && Files.exists(above.resolve("pom.xml"));
        above = above.getParent()) {
      root = above;
    }
    return root;
  }

  List<String> lines() throws MojoExecutionException {
    List<String> lines = new ArrayList<>(List.of("root " + root()));
    for (Compilation compilation : compilations()) {
      lines.addAll(compilation.lines());
    }
    return lines;
  }

  /** 0 if the build names none. */
  int newestRelease() {
    return compilations().stream().mapToInt(Compilation::release).max().orElse(0);
  }

  private List<Compilation> compilations() {
    List<Compilation> compilations = new ArrayList<>();
    for (MavenProject module : session.getProjects()) {
      // Only the copy that was compiled knows its class path and its added source roots.
      MavenProject compiled = module.getExecutionProject();
      Plugin compiler = compiled.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
      for (PluginExecution execution :
          compiler == null ? List.<PluginExecution>of() : compiler.getExecutions()) {
        for (String goal : execution.getGoals()) {
          if (goal.equals("compile") || goal.equals("testCompile")) {
            compilations.add(
                new Compilation(compiled, execution, goal.equals("testCompile"), session));
          }
        }
      }
    }
    compilations.removeIf(compilation -> !compilation.runs());
    return compilations;
  }
}
