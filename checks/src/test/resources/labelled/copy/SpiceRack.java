// kind: waste
// want: cumin:5 mace:2
// fix: exact
// about: keys are copied for a loop that calls get on a private final TreeMap
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;

public class SpiceRack {
  private final Map<String, Integer> grams = new TreeMap<>();

  String inventory() {
    StringBuilder text = new StringBuilder();
    for (String spice : new ArrayList<>(grams.keySet())) {
      text.append(spice).append(':').append(grams.get(spice)).append(' ');
    }
    return text.toString().trim();
  }

  public static String run() throws Exception {
    SpiceRack rack = new SpiceRack();
    rack.grams.put("mace", 2);
    rack.grams.put("cumin", 5);
    return rack.inventory();
  }
}
