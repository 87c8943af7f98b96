// kind: clean
// want: rejected 0
// about: List.copyOf rejects a null before any element is counted
import java.util.Arrays;
import java.util.List;

public class NullRejectingBatch {
  private int accepted;

  String submit(List<String> keys) {
    try {
      for (String key : List.copyOf(keys)) {
        accepted += "ping".equals(key) ? 0 : 1;
      }
      return "accepted";
    } catch (NullPointerException e) {
      return "rejected";
    }
  }

  public static String run() throws Exception {
    NullRejectingBatch batch = new NullRejectingBatch();
    return batch.submit(Arrays.asList("a", null, "b")) + " " + batch.accepted;
  }
}
