import java.util.*;

class ThinningOut {
  void everySecond(List<Integer> samples) {
    for (int i = 1; i < samples.size(); i++) {
      samples.remove(i);
    }
  }

  void fromTheStart(List<Integer> samples) {
    for (int i = 0; i < samples.size(); i++) {
      // finding: [RemovalSkipsElement] 'samples' loses the element at 'i', so the next one moves there and the loop on line 11 skips it (suggested fix: step back after removing)
      samples.remove(i);
    }
  }
}
