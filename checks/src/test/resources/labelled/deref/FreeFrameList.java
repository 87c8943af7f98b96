// kind: clean
// want: [5, 3]
// about: a loop counter is boxed on purpose because the list holds frame numbers
import java.util.LinkedList;
import java.util.List;

public class FreeFrameList {
  private final List<Integer> freeFrames = new LinkedList<>();

  void release(int frame) {
    freeFrames.add(frame);
  }

  void pinFirst(int frames) {
    for (int i = 0; i < frames; i++) {
      freeFrames.remove(Integer.valueOf(i));
    }
  }

  public static String run() throws Exception {
    FreeFrameList memory = new FreeFrameList();
    for (int frame : new int[] {5, 1, 3, 0}) {
      memory.release(frame);
    }
    memory.pinFirst(2);
    return memory.freeFrames.toString();
  }
}
