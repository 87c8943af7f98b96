package shop;

@org.mapstruct.Mapper
public interface Copier {
  Shelf copy(Shelf shelf);
}
