package dev.iterlint.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.base.Joiner;
import com.google.common.primitives.Ints;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.SourceText;
import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads iterlint.toml, whose keys are the names of options. */
final class SettingsFile {
  private static final String KEYS =
      "baseline, classpath, encoding, exclude, fixes, format, ignore, output, release, select and update-baseline";

  private final Path file;
  private final TomlParseResult table;

  private SettingsFile(Path file, TomlParseResult table) {
    this.file = file;
    this.table = table;
  }

  static Options read(Path file) throws CannotCheckException {
    TomlParseResult table;
    try {
      table = Toml.parse(new SourceText(Files.readAllBytes(file), UTF_8).text());
    } catch (IOException e) {
      throw new CannotCheckException(Locations.explain("cannot read", file, e), e);
    }
    if (table.hasErrors()) {
      TomlParseError error = table.errors().get(0);
      throw new CannotCheckException(
          file + ":" + error.position().line() + ": " + error.getMessage());
    }
    return new SettingsFile(file, table).options();
  }

  private Options options() throws CannotCheckException {
    Options options = new Options();
    for (String key : table.keySet()) {
      switch (key) {
        case "baseline" -> options.baseline = writtenFile(key);
        case "classpath" -> options.classpath = strings(key);
        case "encoding" -> options.encoding = value(key, String.class, "a string");
        case "exclude" -> options.exclude = strings(key);
        case "fixes" -> options.fixes = choice(key, Options.Fixes.class);
        case "format" -> options.format = choice(key, Options.Format.class);
        case "ignore" -> options.ignore = strings(key);
        case "output" -> options.output = writtenFile(key);
        case "release" -> options.release = number(key);
        case "select" -> options.select = strings(key);
        case "update-baseline" ->
            options.updateBaseline = value(key, Boolean.class, "true or false");
        default -> throw mistake(key, "is an unknown key; the keys are " + KEYS);
      }
    }
    return options;
  }

  /** Checking someone else's project must not overwrite files elsewhere. */
  private Path writtenFile(String key) throws CannotCheckException {
    Path directory = Locations.real(Locations.directoryOf(file));
    try {
      Path path = file.resolveSibling(value(key, String.class, "a string")).normalize();
      Path real = Locations.real(path);
      if (real.startsWith(directory)
          && !real.startsWith(directory.resolve(".git"))
          && !Files.isSymbolicLink(real)) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw mistake(key, "must name a file: " + e.getReason());
    }
    throw mistake(key, "must name a file in the project");
  }

  private int number(String key) throws CannotCheckException {
    Integer number = Ints.tryParse(String.valueOf(table.get(List.of(key))));
    if (number == null) {
      throw mistake(key, "must be a whole number");
    }
    return number;
  }

  private <E extends Enum<E>> E choice(String key, Class<E> type) throws CannotCheckException {
    String choices = "one of " + Ascii.toLowerCase(Joiner.on(", ").join(type.getEnumConstants()));
    return Enums.getIfPresent(type, Ascii.toUpperCase(value(key, String.class, choices)))
        .toJavaUtil()
        .orElseThrow(() -> mistake(key, "must be " + choices));
  }

  private List<String> strings(String key) throws CannotCheckException {
    Object value = requireNonNull(table.get(List.of(key)));
    List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
    if (!items.stream().allMatch(String.class::isInstance)) {
      throw mistake(key, "must be a list of strings");
    }
    return items.stream().map(String.class::cast).toList();
  }

  private <T> T value(String key, Class<T> type, String expected) throws CannotCheckException {
    Object value = requireNonNull(table.get(List.of(key)));
    if (!type.isInstance(value)) {
      throw mistake(key, "must be " + expected);
    }
    return type.cast(value);
  }

  private CannotCheckException mistake(String key, String problem) {
    return new CannotCheckException(
        file
            + ":"
            + requireNonNull(table.inputPositionOf(List.of(key))).line()
            + ": '"
            + key
            + "' "
            + problem);
  }
}
