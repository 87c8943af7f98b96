// kind: bug
// want: [1, 3] removed [2, 4]
// fix: exact
// about: a loop removes through the list and logs each removal afterwards
import java.util.ArrayList;
import java.util.List;

public class ApiaryFrames {

  public static String run() throws Exception {
    List<Integer> frames = new ArrayList<>(List.of(2, 1, 4, 3));
    List<Integer> removed = new ArrayList<>();
    for (Integer frame : frames) {
      if (frame % 2 == 0) {
        frames.remove(frame); // by value, not by index
        removed.add(frame);
      }
    }
    return frames + " removed " + removed;
  }
}
