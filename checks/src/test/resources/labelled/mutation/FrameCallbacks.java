// kind: clean
// want: [a, b] [a', b']
// about: the field is swapped for a fresh list before the old one is traversed
import java.util.ArrayList;
import java.util.List;

public class FrameCallbacks {
  private List<String> pending = new ArrayList<>();

  void post(String callback) {
    pending.add(callback);
  }

  private List<String> takeAll() {
    List<String> taken = pending;
    pending = new ArrayList<>();
    return taken;
  }

  List<String> frame() {
    List<String> ran = new ArrayList<>();
    for (String callback : takeAll()) {
      ran.add(callback);
      post(callback + "'");
    }
    return ran;
  }

  public static String run() throws Exception {
    FrameCallbacks loop = new FrameCallbacks();
    loop.post("a");
    loop.post("b");
    return loop.frame() + " " + loop.pending;
  }
}
