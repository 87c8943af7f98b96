package dev.iterlint.it;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** iterlint in a Maven repository of its own, and a place outside the checkout to use it from. */
record Installation(Path home, Path repository) {
  /** Maven is not safe with several builds filling one repository. */
  static final String LOCK = "repository";

  private static Installation cloned;

  /** A new user's way: clone the last commit, and install it. The tests share the result. */
  static synchronized Installation fromGit() throws IOException {
    Tools.needProgram("git");
    Tools.need(Files.exists(Tools.CHECKOUT.resolve(".git")), "a Git checkout to clone");
    if (cloned == null) {
      Path home = Files.createTempDirectory("iterlint");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home)));
      Installation installation = new Installation(home, home.resolve("repository"));
      Project user = installation.project("user", Pair.OLDEST);
      user.run(List.of("git", "clone", "-q", Tools.CHECKOUT.toUri().toString(), "../iterlint"))
          .succeeded();
      user.shell("cd ../iterlint\n" + Docs.snippet("builds.md", "install")).succeeded();
      cloned = installation;
    }
    return cloned;
  }

  /** What this build has packaged, as the Invoker plugin has installed it. */
  static Installation fromPackage(Path home) {
    return new Installation(home, Tools.TESTS.resolve("target/local-repo"));
  }

  /** A project whose build tools leave the real local repository alone, but keep its mirrors. */
  Project project(String name, Pair pair) throws IOException {
    Project project = new Project(home.resolve(name), pair);
    Path own =
        project.write(
            "bin/settings.xml",
            Files.readString(Tools.TESTS.resolve("src/it/settings.xml"))
                .replace(
                    "@localRepositoryUrl@",
                    Path.of(System.getProperty("user.repository")).toUri().toString()));
    Path users = Path.of(System.getProperty("user.home"), ".m2/settings.xml");
    project.writeScript(
        "bin/mvn",
        "#!/bin/sh\nexec '%s/bin/mvn' -B -s '%s' %s '-Dmaven.repo.local=%s' \"$@\"\n"
            .formatted(
                System.getProperty("maven.home"),
                own,
                Files.exists(users) ? "-gs '" + users + "'" : "",
                repository));
    project.writeScript(
        "bin/gradle",
        "#!/bin/sh\nPATH=${PATH#*:} exec gradle --offline --no-daemon -g '%s' '-Dmaven.repo.local=%s' \"$@\"\n"
            .formatted(home.resolve("gradle-home"), repository));
    return project;
  }

  private static void delete(Path directory) {
    try {
      MoreFiles.deleteRecursively(directory, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
