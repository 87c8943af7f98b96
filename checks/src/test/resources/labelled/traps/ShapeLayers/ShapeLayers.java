// kind: bug
// want: [a:true]
// fix: exact
// about: interface elements whose equals, in another file, ignores the tested state
import java.util.ArrayList;
import java.util.List;

public class ShapeLayers {
  final List<Layer> layers = new ArrayList<>();
  void sweep() {
    for (Layer l : layers) {
      if (!l.isVisible()) {
        drop(l);
      }
    }
  }
  private void drop(Layer l) {
    layers.remove(l);
  }
  public static String run() throws Exception {
    ShapeLayers o = new ShapeLayers();
    o.layers.add(new Named("a", true));
    o.layers.add(new Named("a", false));
    o.layers.add(new Named("b", false));
    o.layers.add(new Named("c", false));
    o.sweep();
    return o.layers.toString();
  }
}
