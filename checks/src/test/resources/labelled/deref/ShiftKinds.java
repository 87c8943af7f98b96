// kind: clean
// want: 1
// about: enum map values are compared with == in a lambda
import java.util.Map;

public class ShiftKinds {
  enum Shift { DAY, NIGHT }

  static long on(Map<String, Shift> rota, Shift shift) {
    return rota.entrySet().stream().filter(e -> e.getValue() == shift).count();
  }

  public static String run() throws Exception {
    return "" + on(Map.of("al", Shift.DAY, "bo", Shift.NIGHT), Shift.NIGHT);
  }
}
