import java.util.*;

class DropsDuplicates {
  int aList(List<String> names) {
    int letters = 0;
    for (String name : new LinkedHashSet<>(names)) {
      letters += name.length();
    }
    return letters;
  }

  int aSet(Set<String> names) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'names' is copied only to be read once by the loop on line 15; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String name : new LinkedHashSet<>(names)) {
      letters += name.length();
    }
    return letters;
  }
}
