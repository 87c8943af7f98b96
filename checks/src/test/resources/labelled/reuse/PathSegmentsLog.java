// kind: bug
// want: usr/lib [usr, lib]
// fix: exact
// about: Joiner drains an iterator that forEachRemaining then reads
import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PathSegmentsLog {
  static String describe(Path path) {
    Iterator<Path> segments = path.iterator();
    String text = Joiner.on('/').join(segments);
    List<Path> parts = new ArrayList<>();
    segments.forEachRemaining(parts::add);
    return text + " " + parts;
  }

  public static String run() throws Exception {
    return describe(Path.of("usr", "lib"));
  }
}
