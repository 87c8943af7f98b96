// kind: waste
// want: [red, green]
// fix: exact
// about: a local that never escapes is copied before forEach with a caller's consumer
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class BuoySignals {
  static void flash(boolean port, Consumer<String> lamp) {
    List<String> colours = new ArrayList<>();
    if (port) {
      colours.add("red");
    }
    colours.add("green");
    Lists.newArrayList(colours).forEach(lamp);
  }

  public static String run() throws Exception {
    List<String> seen = new ArrayList<>();
    flash(true, seen::add);
    return seen.toString();
  }
}
