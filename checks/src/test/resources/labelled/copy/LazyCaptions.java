// kind: clean
// want: [fig, fig, notes, notes]
// about: string concatenation calls an element's toString, which adds to the source
import java.util.ArrayList;
import java.util.List;

public class LazyCaptions {
  private final List<Object> parts = new ArrayList<>();

  final class Figure {
    @Override
    public String toString() {
      parts.add("notes");
      return "fig";
    }
  }

  List<String> render() {
    List<String> out = new ArrayList<>();
    for (Object part : new ArrayList<>(parts)) {
      out.add("" + part);
    }
    return out;
  }

  public static String run() throws Exception {
    LazyCaptions page = new LazyCaptions();
    page.parts.add(page.new Figure());
    page.parts.add(page.new Figure());
    page.render();
    return page.render().toString();
  }
}
