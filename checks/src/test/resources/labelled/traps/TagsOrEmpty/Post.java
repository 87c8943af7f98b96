import java.util.*;

class Post { private final List<String> tags; Post(List<String> tags) { this.tags = tags; }
  List<String> getTags() { return tags == null ? List.of() : tags; } }
