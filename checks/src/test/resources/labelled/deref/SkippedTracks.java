// kind: bug
// want: skipped intro;skipped outro;
// fix: exact
// about: the iterator is formatted into text after next() was already taken
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

public class SkippedTracks {
  static String skipShort(Collection<String> tracks) {
    StringBuilder log = new StringBuilder();
    Iterator<String> it = tracks.iterator();
    while (it.hasNext()) {
      String track = it.next();
      if (track.endsWith("tro")) {
        log.append(String.format("skipped %s;", it));
      }
    }
    return log.toString();
  }

  public static String run() throws Exception {
    return skipShort(List.of("intro", "song", "outro"));
  }
}
