// kind: clean
// want: [b, c]
// about: anonymous actions that remove are only registered during the loop
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class UndoButtons {
  private final List<String> layers = new ArrayList<>(List.of("a", "b", "c"));
  private final Map<String, Runnable> buttons = new HashMap<>();

  private void bind(String name, Runnable action) {
    buttons.put(name, action);
  }

  void build() {
    for (String layer : layers) {
      bind(
          layer,
          new Runnable() {
            @Override
            public void run() {
              layers.remove(layer);
            }
          });
    }
  }

  public static String run() throws Exception {
    var editor = new UndoButtons();
    editor.build();
    editor.buttons.get("a").run();
    return editor.layers.toString();
  }
}
