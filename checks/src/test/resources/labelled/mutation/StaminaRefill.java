// kind: clean
// want: {elf=9, orc=9}
// about: a helper puts the key that the caller's loop is visiting
import java.util.Map;
import java.util.TreeMap;

public class StaminaRefill {
  private final Map<String, Integer> stamina = new TreeMap<>(Map.of("orc", 1, "elf", 2));

  private void setStamina(String unit, int value) {
    stamina.put(unit, Math.min(9, value));
  }

  void rest() {
    for (String unit : stamina.keySet()) {
      setStamina(unit, 100);
    }
  }

  public static String run() throws Exception {
    var camp = new StaminaRefill();
    camp.rest();
    return camp.stamina.toString();
  }
}
