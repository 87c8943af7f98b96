// kind: bug
// want: [eu:a, eu:b, us:a, us:b]
// fix: exact
// about: a forEach lambda drains a captured iterator once per element
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ShippingZones {

  public static String run() throws Exception {
    List<String> parcels = List.of("a", "b");
    Iterator<String> it = parcels.iterator();
    List<String> quotes = new ArrayList<>();
    List.of("eu", "us")
        .forEach(zone -> it.forEachRemaining(parcel -> quotes.add(zone + ":" + parcel)));
    return quotes.toString();
  }
}
