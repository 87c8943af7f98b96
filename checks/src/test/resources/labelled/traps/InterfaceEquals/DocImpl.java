import java.util.*;

class DocImpl implements Doc { final int id; final boolean draft; DocImpl(int id, boolean d) { this.id = id; draft = d; }
  public boolean isDraft() { return draft; }
  @Override public boolean equals(Object o) { return o instanceof DocImpl d && d.id == id; }
  @Override public int hashCode() { return id; }
  @Override public String toString() { return id + (draft ? ":draft" : ":live"); } }
