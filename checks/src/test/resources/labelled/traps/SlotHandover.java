// kind: bug
// want: [AM=ann, PM=bob]
// fix: exact
// about: an EnumMap entry is read after its removal
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

public class SlotHandover {
  enum Slot { AM, PM }

  static List<String> handOver(EnumMap<Slot, String> slots) {
    List<String> out = new ArrayList<>();
    for (Iterator<Map.Entry<Slot, String>> it = slots.entrySet().iterator(); it.hasNext(); ) {
      Slot slot = it.next().getKey();
      it.remove();
      out.add(slot + "=" + it.next().getValue());
    }
    return out;
  }

  public static String run() throws Exception {
    return handOver(new EnumMap<>(Map.of(Slot.AM, "ann", Slot.PM, "bob"))).toString();
  }
}
