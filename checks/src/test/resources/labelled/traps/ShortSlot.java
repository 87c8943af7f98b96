// kind: bug
// want: [5]
// fix: exact
// about: a record with a short removed from a list of Shorts
import java.util.*;

public class ShortSlot {
  record Slot(short id, String label) {}

  public static String run() {
    List<Short> free = new ArrayList<>(List.of((short) 5, (short) 0));
    for (Slot slot : List.of(new Slot((short) 0, "x"))) free.remove(slot);
    return free.toString();
  }
}
