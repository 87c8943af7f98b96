// kind: bug
// want: [b, d, f] {1=a, 3=c, 5=e, 7=g}
// fix: exact
// about: TreeMap entries are read after removal, so a snapshot of live entries or a late read gives the successor
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

public class TreeSlotNames {

  public static String run() throws Exception {
    TreeMap<Integer, String> slots = new TreeMap<>();
    for (int i = 1; i <= 7; i++) {
      slots.put(i, String.valueOf((char) ('a' + i - 1)));
    }
    List<String> freed = new ArrayList<>();
    for (var slot : slots.entrySet()) {
      if (slot.getKey() % 2 == 0) {
        slots.remove(slot.getKey());
        freed.add(slot.getValue());
      }
    }
    return freed + " " + slots;
  }
}
