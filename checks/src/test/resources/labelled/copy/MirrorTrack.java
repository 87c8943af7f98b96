// kind: clean
// want: [1, 2, 2, 1]
// about: a reversed copy is read by a loop that appends to the source
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class MirrorTrack {
  static void mirror(List<Integer> track) {
    List<Integer> back = new ArrayList<>(track);
    Collections.reverse(back);
    for (Integer step : back) {
      track.add(step);
    }
  }

  public static String run() throws Exception {
    List<Integer> track = new ArrayList<>(List.of(1, 2));
    mirror(track);
    return track.toString();
  }
}
