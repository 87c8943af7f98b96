// kind: clean
// want: [a, b, a.bak, b.bak]
// about: the source and the target parameter are the same list at the call
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

public class MirrorAppender {
  private static void addBackups(Collection<String> files, Collection<String> manifest) {
    for (String file : new ArrayList<>(files)) {
      manifest.add(file + ".bak");
    }
  }

  static List<String> manifestFor(String... files) {
    List<String> manifest = new ArrayList<>(Arrays.asList(files));
    addBackups(manifest, manifest);
    return manifest;
  }

  public static String run() throws Exception {
    return manifestFor("a", "b").toString();
  }
}
