// kind: clean
// want: rejected
// about: contains() follows a validating map, and anyMatch would stop before the bad element
import java.util.List;

public class StrictPinList {
  private static String checked(String pin) {
    if (pin.length() != 4) {
      throw new IllegalArgumentException(pin);
    }
    return pin;
  }

  static boolean hasDefault(List<String> pins) {
    return pins.stream().map(StrictPinList::checked).toList().contains("0000");
  }

  public static String run() throws Exception {
    try {
      return String.valueOf(hasDefault(List.of("0000", "12")));
    } catch (IllegalArgumentException e) {
      return "rejected";
    }
  }
}
