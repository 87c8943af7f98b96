// kind: bug
// want: [ab, cd, e] 0
// fix: exact
// about: a loop over Lists.partition removes each chunk from the partitioned list
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

public class UploadChunks {
  static List<String> send(List<String> pending) {
    List<String> sent = new ArrayList<>();
    for (List<String> chunk : Lists.partition(pending, 2)) {
      sent.add(String.join("", chunk));
      pending.removeAll(new HashSet<>(chunk));
    }
    return sent;
  }

  public static String run() throws Exception {
    List<String> pending = Lists.newArrayList("a", "b", "c", "d", "e");
    return send(pending) + " " + pending.size();
  }
}
