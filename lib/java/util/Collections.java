package java.util;

public class Collections implements EmptyCollections {
    private Collections() {}

    // Rearranging

    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }
    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }
    public static void reverse(List<?> list) { ListAlgorithms.reverse(list); }
    public static void shuffle(List<?> list) { shuffle(list, new Random()); }
    public static void shuffle(List<?> list, Random random) { ListAlgorithms.shuffle(list, random); }
    public static void rotate(List<?> list, int distance) { ListAlgorithms.rotate(list, distance); }

    public static <T> void fill(List<? super T> list, T value) {
        ListAlgorithms.overwrite(list, nCopies(list.size(), value).toArray(), 0);
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        return ListAlgorithms.replace(list, old, replacement);
    }

    public static void swap(List<?> list, int i, int j) {
        List<Object> elements = (List<Object>) list;
        elements.set(i, elements.set(j, elements.get(i)));
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
        ListAlgorithms.overwrite(target, source.toArray(), 0);
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... elements) {
        boolean changed = false;
        for (T element : elements) changed |= target.add(element);
        return changed;
    }

    // Searching

    public static int indexOfSubList(List<?> list, List<?> run) { return ListAlgorithms.findRun(list, run, false); }
    public static int lastIndexOfSubList(List<?> list, List<?> run) { return ListAlgorithms.findRun(list, run, true); }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return ListAlgorithms.binarySearch(list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return ListAlgorithms.binarySearch(list, key, order);
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> elements) {
        return extreme(elements, null, false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> elements) {
        return extreme(elements, null, true);
    }

    public static <T> T min(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, false);
    }

    public static <T> T max(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, true);
    }

    public static int frequency(Collection<?> elements, Object sought) {
        int count = 0;
        for (Object element : elements) {
            if (Objects.equals(sought, element)) count++;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> a, Collection<?> b) {
        boolean searchA = a instanceof Set || !(b instanceof Set) && a.size() > b.size();
        for (Object element : searchA ? b : a) {
            if ((searchA ? a : b).contains(element)) return false;
        }
        return true;
    }

    // Small collections

    public static <T> List<T> emptyList() { return (List<T>) EMPTY_LIST; }
    public static <T> Set<T> emptySet() { return (Set<T>) EMPTY_SET; }
    public static <K, V> Map<K, V> emptyMap() { return (Map<K, V>) EMPTY_MAP; }
    public static <T> SortedSet<T> emptySortedSet() { return emptyNavigableSet(); }
    public static <T> NavigableSet<T> emptyNavigableSet() { return unmodifiableNavigableSet(new TreeSet<T>()); }
    public static <K, V> SortedMap<K, V> emptySortedMap() { return emptyNavigableMap(); }
    public static <T> Iterator<T> emptyIterator() { return emptyListIterator(); }
    public static <T> ListIterator<T> emptyListIterator() { return Collections.<T>emptyList().listIterator(); }
    public static <T> Enumeration<T> emptyEnumeration() { return enumeration(Collections.<T>emptyList()); }
    public static <T> Set<T> singleton(T element) { return new Repeats.OfSet<T>(1, element); }
    public static <T> List<T> singletonList(T element) { return new Repeats.OfList<T>(1, element); }

    public static <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<K, V>());
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return new Repeats.OfMap<K, V>(singleton(new AbstractMap.SimpleImmutableEntry<K, V>(key, value)));
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) throw new IllegalArgumentException("List length = " + count);
        return new Repeats.OfList<T>(count, element);
    }

    // Adapters

    public static <T> Comparator<T> reverseOrder() { return Orders.reverse(null); }
    public static <T> Comparator<T> reverseOrder(Comparator<T> order) { return Orders.reverse(order); }
    public static <T> Set<T> newSetFromMap(Map<T, Boolean> map) { return new Adapters.MapAsSet<T>(map); }
    public static <T> Queue<T> asLifoQueue(Deque<T> deque) { return new Adapters.DequeAsStack<T>(deque); }

    public static <T> Enumeration<T> enumeration(Collection<T> elements) {
        return new Adapters.IteratorAsEnumeration<T>(elements.iterator());
    }

    public static <T> ArrayList<T> list(Enumeration<T> elements) {
        ArrayList<T> list = new ArrayList<T>();
        while (elements.hasMoreElements()) list.add(elements.nextElement());
        return list;
    }

    // Unmodifiable views

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> inner) {
        return new GuardedViews.OfCollection<T>((Collection<T>) inner, Guard.readOnly());
    }

    public static <T> List<T> unmodifiableList(List<? extends T> inner) {
        return GuardedViews.list((List<T>) inner, Guard.readOnly());
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> inner) {
        return new GuardedViews.OfSet<T>((Set<T>) inner, Guard.readOnly());
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> inner) {
        return new GuardedViews.OfSortedSet<T>(inner, Guard.readOnly());
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> inner) {
        return new GuardedViews.OfNavigableSet<T>(inner, Guard.readOnly());
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> inner) {
        return new GuardedMaps.OfMap<K, V>((Map<K, V>) inner, Guard.readOnly(), Guard.readOnly());
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> inner) {
        return new GuardedMaps.OfSortedMap<K, V>((SortedMap<K, V>) inner, Guard.readOnly(), Guard.readOnly());
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> inner) {
        return new GuardedMaps.OfNavigableMap<K, V>((NavigableMap<K, V>) inner, Guard.readOnly(), Guard.readOnly());
    }

    // Checked views

    public static <T> Collection<T> checkedCollection(Collection<T> inner, Class<T> type) {
        return new GuardedViews.OfCollection<T>(inner, Guard.checking(type));
    }

    public static <T> List<T> checkedList(List<T> inner, Class<T> type) {
        return GuardedViews.list(inner, Guard.checking(type));
    }

    public static <T> Set<T> checkedSet(Set<T> inner, Class<T> type) {
        return new GuardedViews.OfSet<T>(inner, Guard.checking(type));
    }

    public static <T> SortedSet<T> checkedSortedSet(SortedSet<T> inner, Class<T> type) {
        return new GuardedViews.OfSortedSet<T>(inner, Guard.checking(type));
    }

    public static <T> NavigableSet<T> checkedNavigableSet(NavigableSet<T> inner, Class<T> type) {
        return new GuardedViews.OfNavigableSet<T>(inner, Guard.checking(type));
    }

    public static <T> Queue<T> checkedQueue(Queue<T> inner, Class<T> type) {
        return new GuardedViews.OfQueue<T>(inner, Guard.checking(type));
    }

    public static <K, V> Map<K, V> checkedMap(Map<K, V> inner, Class<K> keys, Class<V> values) {
        return new GuardedMaps.OfMap<K, V>(inner, Guard.checking(keys), Guard.checking(values));
    }

    public static <K, V> SortedMap<K, V> checkedSortedMap(SortedMap<K, V> inner, Class<K> keys, Class<V> values) {
        return new GuardedMaps.OfSortedMap<K, V>(inner, Guard.checking(keys), Guard.checking(values));
    }

    public static <K, V> NavigableMap<K, V> checkedNavigableMap(NavigableMap<K, V> inner, Class<K> keys,
            Class<V> values) {
        return new GuardedMaps.OfNavigableMap<K, V>(inner, Guard.checking(keys), Guard.checking(values));
    }

    // Synchronized views

    public static <T> List<T> synchronizedList(List<T> inner) { return SynchronizedViews.list(inner, null); }
    public static <T> Set<T> synchronizedSet(Set<T> inner) { return new SynchronizedViews.OfSet<T>(inner, null); }

    public static <T> Collection<T> synchronizedCollection(Collection<T> inner) {
        return new SynchronizedViews.OfCollection<T>(inner, null);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> inner) {
        return new SynchronizedViews.OfSortedSet<T>(inner, null);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> inner) {
        return new SynchronizedViews.OfNavigableSet<T>(inner, null);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> inner) {
        return new SynchronizedMaps.OfMap<K, V>(inner, null);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> inner) {
        return new SynchronizedMaps.OfSortedMap<K, V>(inner, null);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> inner) {
        return new SynchronizedMaps.OfNavigableMap<K, V>(inner, null);
    }

    /** The first of the least or of the greatest elements. */
    private static <T> T extreme(Collection<? extends T> elements, Comparator<?> order, boolean greatest) {
        Iterator<? extends T> cursor = elements.iterator();
        T best = cursor.next();
        while (cursor.hasNext()) {
            T element = cursor.next();
            int sign = Orders.compare(order, element, best);
            if (greatest ? sign > 0 : sign < 0) best = element;
        }
        return best;
    }
}
