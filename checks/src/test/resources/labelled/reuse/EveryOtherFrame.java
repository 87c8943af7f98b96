// kind: clean
// want: [f2, f4]
// about: one next() is discarded on purpose to halve the frame rate
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class EveryOtherFrame {

  public static String run() throws Exception {
    Iterator<String> frames = List.of("f1", "f2", "f3", "f4").iterator();
    List<String> kept = new ArrayList<>();
    while (frames.hasNext()) {
      frames.next();
      kept.add(frames.next());
    }
    return kept.toString();
  }
}
