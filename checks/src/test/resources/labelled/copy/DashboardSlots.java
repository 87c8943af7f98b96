// kind: clean
// want: cpu;-;-;
// about: toArray into a larger array pads with nulls that the loop renders
import java.util.List;

public class DashboardSlots {
  static String render(List<String> widgets) {
    StringBuilder out = new StringBuilder();
    for (String widget : widgets.toArray(new String[3])) {
      out.append(widget == null ? "-" : widget).append(';');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return render(List.of("cpu"));
  }
}
