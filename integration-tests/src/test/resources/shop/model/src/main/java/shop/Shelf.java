package shop;

import java.util.ArrayList;
import java.util.List;

public class Shelf {
  public String name;
  public List<String> labels = new ArrayList<>();
}
