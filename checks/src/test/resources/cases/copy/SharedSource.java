import java.util.*;

class SharedSource {
  int aWeakMap(WeakHashMap<String, Integer> weak) {
    int letters = 0;
    for (String name : new ArrayList<>(weak.keySet())) {
      letters += name.length();
    }
    return letters;
  }

  int aSynchronizedList(Vector<String> names) {
    int letters = 0;
    for (String name : new ArrayList<>(names)) {
      letters += name.length();
    }
    return letters;
  }

  int aPlainMap(HashMap<String, Integer> plain) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'plain.keySet()' is copied only to be read once by the loop on line 23; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String name : new ArrayList<>(plain.keySet())) {
      letters += name.length();
    }
    return letters;
  }
}
