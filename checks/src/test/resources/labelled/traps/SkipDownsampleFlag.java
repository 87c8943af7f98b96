// kind: clean
// want: [2, 4, 6]
// fix: exact
// about: drops every other frame in low quality
import java.util.*;

public class SkipDownsampleFlag {
  static void encode(List<Integer> frames, boolean halfRate) {
    for (int i = 0; i < frames.size(); i++) {
      if (halfRate) {
        frames.remove(i); // drop one, keep the next
      }
    }
  }

  public static String run() {
    List<Integer> frames = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
    encode(frames, true);
    return frames.toString();
  }
}
