import com.google.common.collect.ImmutableList;

import java.util.List;

class EmptiedImportGroup {
  int letters(List<String> words) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'words' is copied only to be read once by the loop on line 9; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String word : ImmutableList.copyOf(words)) {
      letters += word.length();
    }
    return letters;
  }
}
