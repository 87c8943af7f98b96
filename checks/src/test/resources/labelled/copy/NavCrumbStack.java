// kind: waste
// want: shoes<shop<home<
// fix: exact
// about: a LinkedList field is copied and reversed for a forEach into a local builder
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;

public class NavCrumbStack {
  private final LinkedList<String> trail = new LinkedList<>();

  String backwards() {
    StringBuilder text = new StringBuilder();
    List<String> reversed = new ArrayList<>(trail);
    Collections.reverse(reversed);
    reversed.forEach(page -> text.append(page).append('<'));
    return text.toString();
  }

  public static String run() throws Exception {
    NavCrumbStack crumbs = new NavCrumbStack();
    Collections.addAll(crumbs.trail, "home", "shop", "shoes");
    return crumbs.backwards();
  }
}
