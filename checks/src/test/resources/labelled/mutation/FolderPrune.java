// kind: clean
// want: 2 0
// about: a recursive method clears each child's list while the parent's list is visited
import java.util.ArrayList;
import java.util.List;

public class FolderPrune {
  private final List<FolderPrune> children = new ArrayList<>();

  int dispose() {
    int count = 0;
    for (FolderPrune child : children) {
      count += 1 + child.dispose();
    }
    children.clear();
    return count;
  }

  public static String run() throws Exception {
    var root = new FolderPrune();
    var child = new FolderPrune();
    root.children.add(child);
    child.children.add(new FolderPrune());
    return root.dispose() + " " + root.children.size();
  }
}
