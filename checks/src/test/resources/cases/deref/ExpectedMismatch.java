import java.util.*;

class ExpectedMismatch {
  static void assertFalse(boolean value) {}

  static void assertTrue(boolean value) {}

  void expectedToFail(Map<String, Integer> ages) {
    for (Map.Entry<String, Integer> entry : ages.entrySet()) {
      assertFalse(ages.containsKey(entry));
    }
  }

  void expectedToHold(Map<String, Integer> ages) {
    for (Map.Entry<String, Integer> entry : ages.entrySet()) {
      // finding: [HolderAsElement] 'entry' (Entry) is never found among the String keys of 'ages'; use its getKey() (sure fix: compare the content)
      assertTrue(ages.containsKey(entry));
    }
  }
}
