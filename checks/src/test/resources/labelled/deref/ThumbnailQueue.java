// kind: bug
// want: [a.png, b.jpg]
// fix: exact
// about: two extensions are tested with Path.endsWith in one negated removeIf
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

public class ThumbnailQueue {
  static void keepImages(List<Path> uploads) {
    uploads.removeIf(p -> !(p.endsWith(".png") || p.endsWith(".jpg")));
  }

  public static String run() throws Exception {
    List<Path> uploads = new ArrayList<>(List.of(Path.of("a.png"), Path.of("n.txt"), Path.of("b.jpg")));
    keepImages(uploads);
    return uploads.toString();
  }
}
