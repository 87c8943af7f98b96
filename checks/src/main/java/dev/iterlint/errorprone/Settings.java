package dev.iterlint.errorprone;

import com.google.common.base.Ascii;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -XepOpt:Iterlint:} options. Their names and meanings are public API.
 *
 * @param mistakes a message for each option that could not be understood
 */
record Settings(
    boolean gate,
    @Nullable Path baseline,
    boolean updateBaseline,
    @Nullable Path sarif,
    boolean applySuggestions,
    List<String> mistakes) {
  static final String PREFIX = "Iterlint:";

  private static final String VALID =
      "; the options are Iterlint:Gate=true|false, Iterlint:Baseline=FILE, Iterlint:UpdateBaseline=true|false, Iterlint:Sarif=FILE and Iterlint:Fixes=sure|all";

  static Settings parse(Map<String, String> flags) {
    Parser options = new Parser(flags);
    boolean gate = options.flag("Gate");
    boolean update = options.flag("UpdateBaseline");
    if (update && !flags.containsKey(PREFIX + "Baseline")) {
      options.reject("Iterlint:UpdateBaseline needs Iterlint:Baseline to name the file");
    }
    Path baseline = options.file("Baseline");
    Path sarif = options.file("Sarif");
    if (sarif != null && sarif.equals(baseline)) {
      options.reject("Iterlint:Sarif and Iterlint:Baseline name the same file");
      sarif = null;
    }
    boolean applySuggestions = options.choice("Fixes", "all", "sure", "sure or all");
    return new Settings(gate, baseline, update, sarif, applySuggestions, options.mistakes());
  }

  /** javac splits the argument of {@code -Xplugin} at every space, even one inside a path. */
  static List<String> withWholePaths(List<String> words) {
    List<String> arguments = new ArrayList<>();
    boolean inPath = false;
    for (String word : words) {
      if (inPath && !word.startsWith("-X") && !word.startsWith("@")) {
        int last = arguments.size() - 1;
        arguments.set(last, arguments.get(last) + " " + word);
      } else {
        arguments.add(word);
        inPath =
            word.startsWith("-XepOpt:" + PREFIX + "Baseline=")
                || word.startsWith("-XepOpt:" + PREFIX + "Sarif=");
      }
    }
    return arguments;
  }

  private static final class Parser {
    private final Map<String, String> unread;
    private final List<String> mistakes = new ArrayList<>();

    Parser(Map<String, String> flags) {
      unread = new TreeMap<>(flags);
    }

    boolean flag(String name) {
      return choice(name, "true", "false", "true or false");
    }

    /** Whether an option with two values has the one that is not its default. */
    boolean choice(String name, String on, String byDefault, String both) {
      String value = unread.remove(PREFIX + name);
      if (value == null || Ascii.equalsIgnoreCase(value, byDefault)) {
        return false;
      }
      if (Ascii.equalsIgnoreCase(value, on)) {
        return true;
      }
      reject(PREFIX + name + " must be " + both + ", not '" + value + "'");
      return false;
    }

    @Nullable Path file(String name) {
      String value = unread.remove(PREFIX + name);
      if (value == null) {
        return null;
      }
      // Error Prone passes "true" for an option without a value.
      if (value.isEmpty() || value.equals("true") || value.equals("false")) {
        reject(PREFIX + name + " needs the name of a file");
        return null;
      }
      try {
        Path file = Path.of(value).toAbsolutePath().normalize();
        if (!Files.isDirectory(file)) {
          return file;
        }
        reject(PREFIX + name + " must name a file, but '" + value + "' is a directory");
      } catch (InvalidPathException e) {
        reject(PREFIX + name + " must name a file, not '" + value + "' (" + e.getReason() + ")");
      }
      return null;
    }

    void reject(String mistake) {
      mistakes.add(mistake + VALID);
    }

    List<String> mistakes() {
      for (String key : unread.keySet()) {
        if (Startup.isOurs(key)) {
          reject("unknown option -XepOpt:" + key);
        }
      }
      return List.copyOf(mistakes);
    }
  }
}
