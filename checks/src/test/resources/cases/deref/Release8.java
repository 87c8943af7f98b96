// release: 8
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;

/** Fixes keep to the library of the user's release. */
class Release8 {
  // repaired: [a] 1
  static Object olderLibrary() {
    // finding: [HolderAsElement] 'Stream.of("a").sorted()' is a stream, so the text gets its class name and not its elements; collect them first (suggested fix: collect the elements)
    String text = "" + Stream.of("a").sorted();
    Set<Path> paths = Collections.singleton(java.nio.file.Paths.get("a"));
    // finding: [BoxedElementMismatch] each element (String) is never found among the Path elements of 'paths'; convert one side (suggested fix: convert before comparing)
    return text + " " + Stream.of("a").filter(paths::contains).count();
  }
}
