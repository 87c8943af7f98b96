import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Mistakes that the checks leave alone, as their pages say under Limits. */
class DeliberateMisses {
  static final class Box {
    String getContent() {
      return "";
    }
  }

  boolean outsideIterationCode(Optional<String> name, Set<String> known, Long one, Long other) {
    return known.contains(name) || one == other;
  }

  long ordinaryClassIsNoHolder(List<Box> boxes, Set<String> known) {
    return boxes.stream().filter(known::contains).count();
  }

  long unknownExtension(List<Path> files) {
    return files.stream().filter(file -> file.endsWith(".blend")).count();
  }

  void codesWithSeparator(String text, StringBuilder out) {
    text.chars().forEach(c -> out.append(c).append('-'));
  }

  long sameGetterInAnotherFile(List<Thread> threads, Thread model) {
    return threads.stream().filter(thread -> thread.getName() == model.getName()).count();
  }
}
