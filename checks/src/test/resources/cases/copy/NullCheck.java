import java.util.*;

class NullCheck {
  void aNullWouldGetThrough(List<String> names, StringBuilder out) {
    for (String name : List.copyOf(names)) {
      out.append(name);
    }
  }

  int aNullFailsAnyway(List<String> names) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'names' is copied only to be read once by the loop on line 13; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String name : List.copyOf(names)) {
      letters += name.length();
    }
    return letters;
  }
}
