import java.util.*;

class SourceMayChange {
  void unseenCode(List<Runnable> listeners) {
    for (Runnable listener : new ArrayList<>(listeners)) {
      listener.run();
    }
  }

  int onlyReads(List<String> names) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'names' is copied only to be read once by the loop on line 13; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String name : new ArrayList<>(names)) {
      letters += name.length();
    }
    return letters;
  }
}
