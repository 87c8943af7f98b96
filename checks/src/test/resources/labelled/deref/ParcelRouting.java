// kind: bug
// want: [north, depot]
// fix: exact
// about: a record is the key in getOrDefault on a map keyed by its only Integer component
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

public class ParcelRouting {
  record Parcel(String label, Integer zone) {}

  static List<String> route(List<Parcel> parcels, Map<Integer, String> hubs) {
    List<String> out = new ArrayList<>();
    for (Parcel parcel : parcels) {
      out.add(hubs.getOrDefault(parcel, "depot"));
    }
    return out;
  }

  public static String run() throws Exception {
    return route(List.of(new Parcel("p", 1), new Parcel("q", 9)), Map.of(1, "north")).toString();
  }
}
