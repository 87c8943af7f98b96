// kind: clean
// want: [1, 255, 255, 2]
// fix: exact
// about: IAC doubling is undone
import java.util.*;

public class Telnet {
  private static final int IAC = 255;

  public static String run() {
    List<Integer> data = new ArrayList<>(List.of(1, 255, 255, 255, 255, 2));
    for (int i = 1; i < data.size(); i++)
      if (data.get(i - 1) == IAC && data.get(i) == IAC) data.remove(i);
    return data.toString();
  }
}
