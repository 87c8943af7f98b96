package dev.iterlint.output.help;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** The plugin jar's main class: prints a check's page, since that jar is all that a build has. */
public final class Explain {
  private static final String COMMAND = "java -jar " + jar() + " explain ";

  private Explain() {}

  /** What to type in order to read a check's page. */
  public static String command(String check) {
    return COMMAND + check;
  }

  public static void main(String[] arguments) throws IOException {
    Optional<String> page =
        arguments.length == 2 && arguments[0].equals("explain")
            ? CheckPages.of(arguments[1])
            : Optional.empty();
    if (page.isEmpty()) {
      System.err.println("usage: " + command("CHECK") + ", with the name of an iterlint check");
      System.exit(2);
    }
    System.out.print(page.get());
  }

  private static String jar() {
    CodeSource source = Explain.class.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    String commandLine = "iterlint.jar";
    if (location == null
        || !location.getProtocol().equals("file")
        || !location.getPath().endsWith(".jar")) {
      return commandLine;
    }
    try {
      String path = Path.of(location.toURI()).toString();
      return path.contains(" ") ? '"' + path + '"' : path;
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return commandLine;
    }
  }
}
