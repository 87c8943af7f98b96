// kind: clean
// want: [mon:p1, tue:p2, wed:p1]
// about: a spent iterator is renewed on demand for a round robin
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OnCallRotation {
  static List<String> assign(List<String> days, List<String> pagers) {
    List<String> rota = new ArrayList<>();
    Iterator<String> turn = pagers.iterator();
    int available = Iterators.size(turn);
    if (available == 0) {
      return rota;
    }
    for (String day : days) {
      if (!turn.hasNext()) {
        turn = pagers.iterator();
      }
      rota.add(day + ":" + turn.next());
    }
    return rota;
  }

  public static String run() throws Exception {
    return assign(List.of("mon", "tue", "wed"), List.of("p1", "p2")).toString();
  }
}
