import java.util.*;

class CompensatedRemoval {
  void triesAgain(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      while (i < names.size() && names.get(i).isEmpty()) {
        names.remove(i);
      }
    }
  }

  void putsOneBack(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      names.add(i, names.remove(i).trim());
    }
  }

  void stepsBackIfShorter(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      int before = names.size();
      if (names.get(i).isEmpty()) {
        names.remove(i);
      }
      if (names.size() < before) {
        i--;
      }
    }
  }

  void doesNeither(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).isEmpty()) {
        // finding: [RemovalSkipsElement] 'names' loses the element at 'i', so the next one moves there and the loop on line 31 skips it (sure fix: step back after removing)
        names.remove(i);
      }
    }
  }
}
