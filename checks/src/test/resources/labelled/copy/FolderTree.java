// kind: clean
// want: 0
// about: each child's private detach removes it from its parent's list
import java.util.ArrayList;
import java.util.List;

public class FolderTree {
  private final List<FolderTree> children = new ArrayList<>();
  private FolderTree parent;

  private void detach() {
    parent.children.remove(this);
  }

  void empty() {
    new ArrayList<>(children).forEach(FolderTree::detach);
  }

  public static String run() throws Exception {
    FolderTree root = new FolderTree();
    for (int i = 0; i < 3; i++) {
      FolderTree child = new FolderTree();
      child.parent = root;
      root.children.add(child);
    }
    root.empty();
    return "" + root.children.size();
  }
}
