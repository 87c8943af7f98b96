package dev.iterlint.cli.settings;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.output.files.Locations;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/** Reads class paths as java does, but takes an entry that it would pass over for a mistake. */
final class ClassPath {
  private ClassPath() {}

  static List<Path> of(List<String> values, Path directory) throws CannotCheckException {
    List<Path> entries = new ArrayList<>();
    for (String value : values) {
      for (String entry :
          Splitter.on(File.pathSeparatorChar).trimResults().omitEmptyStrings().split(value)) {
        try {
          entries.addAll(expand(entry, directory));
        } catch (IOException e) {
          throw new CannotCheckException(
              "cannot read '" + entry + "' on the class path: " + Locations.reason(e), e);
        }
      }
    }
    return entries;
  }

  private static List<Path> expand(String entry, Path directory) throws IOException {
    String place = entry.replaceFirst("\\*(\\.jar)?$", "");
    List<Path> paths =
        place.equals(entry)
            ? List.of(directory.resolve(entry))
            : MoreFiles.listFiles(directory.resolve(place)).stream()
                .filter(file -> Ascii.equalsIgnoreCase(MoreFiles.getFileExtension(file), "jar"))
                .sorted()
                .toList();
    List<Path> usable = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        usable.add(path);
      } else if (!MoreFiles.getFileExtension(path).equals("pom")) {
        new ZipFile(path.toFile()).close();
        usable.add(path);
      }
    }
    return usable;
  }
}
