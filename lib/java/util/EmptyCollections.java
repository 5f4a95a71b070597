package java.util;

/** Collections inherits these constants, so that only a program that uses them runs their initializer. */
interface EmptyCollections {
    List EMPTY_LIST = new Repeats.OfList<Object>(0, null);
    Set EMPTY_SET = new Repeats.OfSet<Object>(0, null);
    Map EMPTY_MAP = new Repeats.OfMap<Object, Object>(new Repeats.OfSet<Map.Entry<Object, Object>>(0, null));
}
