// kind: clean
// want: [ann hands over at gate 2, cy hands over at gate 4]
// fix: exact
// about: runners come in pairs; first by name, second by gate (arguable: the plugin would call one reading sure)
import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class SeatRelay {
  static List<String> handovers(Map<String, Integer> gateByRunner) {
    Preconditions.checkArgument((gateByRunner.size() & 1) == 0, "runners come in pairs");
    List<String> out = new ArrayList<>();
    Iterator<String> it = gateByRunner.keySet().iterator();
    while (it.hasNext()) {
      String firstRunner = it.next();
      int partnerGate = gateByRunner.get(it.next());
      out.add(firstRunner + " hands over at gate " + partnerGate);
    }
    return out;
  }
  public static String run() throws Exception {
    return handovers(new TreeMap<>(Map.of("ann", 1, "bo", 2, "cy", 3, "di", 4))).toString();
  }
}
