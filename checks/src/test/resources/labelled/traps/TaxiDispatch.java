// kind: bug
// want: t1 [t2, t3]
// fix: exact
// about: break is missing: a setter takes the match
import java.util.ArrayList;
import java.util.List;

public class TaxiDispatch {
  static class Ride {
    String taxi;
    void setTaxi(String t) {
      taxi = t;
    }
  }
  final List<String> free = new ArrayList<>(List.of("t1","t2","t3"));
  void dispatch(Ride ride) {
    for (String t : free) {
      if (t.startsWith("t")) {
        ride.setTaxi(t);
        free.remove(t);
      }
    }
  }
  public static String run() throws Exception {
    TaxiDispatch o = new TaxiDispatch();
    Ride r = new Ride();
    o.dispatch(r);
    return r.taxi + " " + o.free;
  }
}
