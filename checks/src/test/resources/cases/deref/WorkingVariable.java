import java.util.*;

class WorkingVariable {
  void changedAndUsed(List<String> names, List<String> out) {
    for (String name : names) {
      name = name.trim();
      out.add(name);
      name = name.toUpperCase();
    }
  }

  void onlyChanged(List<String> names, List<String> out) {
    for (String name : names) {
      out.add(name);
      // finding: [LostElementWrite] the value given to 'name' is never read, and 'names' keeps its element; store the new value in it (suggested fix: store the new value)
      name = name.toUpperCase();
    }
  }
}
