package dev.iterlint.generated;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * A list that throws at the misuse that an {@code ArrayList} lets pass in silence. Unless it starts
 * empty, its size stays between two and six, so that every loop has a second round and ends.
 */
final class StrictList extends AbstractList<String> {
  private final List<String> items;
  private int gap = -2;

  StrictList(boolean empty) {
    items = new ArrayList<>(empty ? List.of() : List.of("m", "k", " z", "k"));
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public String get(int index) {
    boolean skipped = index == gap + 1;
    gap = -2;
    if (skipped) {
      throw new NoSuchElementException("skipped an element");
    }
    return items.get(index);
  }

  @Override
  public String set(int index, String item) {
    return items.set(index, item);
  }

  @Override
  public void add(int index, String item) {
    modCount++;
    if (items.size() < 6) {
      items.add(index, item);
    }
  }

  @Override
  public String remove(int index) {
    gap = index;
    return shrink(index);
  }

  @Override
  public boolean remove(Object item) {
    if (items.isEmpty()) {
      return false;
    }
    shrink(Math.max(0, items.indexOf(item)));
    return true;
  }

  @Override
  public void sort(Comparator<? super String> order) {
    modCount++;
    items.sort(order);
  }

  @Override
  public Iterator<String> iterator() {
    return new Cursor();
  }

  @CanIgnoreReturnValue
  private String shrink(int index) {
    modCount++;
    return items.size() > 2 ? items.remove(index) : items.get(index);
  }

  private final class Cursor implements Iterator<String> {
    private int position;
    private int expectedChanges = modCount;
    private boolean drained;

    @Override
    public boolean hasNext() {
      checkUnchanged();
      if (drained) {
        throw new UnsupportedOperationException("traversed again");
      }
      drained = position >= items.size();
      return !drained;
    }

    @Override
    public String next() {
      checkUnchanged();
      return items.get(position++);
    }

    @Override
    public void remove() {
      checkUnchanged();
      int before = items.size();
      shrink(position - 1);
      position -= before - items.size();
      expectedChanges = modCount;
    }

    private void checkUnchanged() {
      if (modCount != expectedChanges) {
        throw new ConcurrentModificationException();
      }
    }
  }
}
