package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private static final class Link<K, V> extends HashMap.Node<K, V> {
        Link<K, V> older, newer;

        Link(int hash, K key, V value) { super(hash, key, value); }
    }

    private final boolean accessOrder;
    private Link<K, V> eldest;
    private Link<K, V> youngest;

    public LinkedHashMap() { accessOrder = false; }
    public LinkedHashMap(int capacity) { this(capacity, 0.75f, false); }
    public LinkedHashMap(int capacity, float loadFactor) { this(capacity, loadFactor, false); }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        this();
        storeAll(source, false);
    }

    public void clear() {
        super.clear();
        eldest = youngest = null;
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return false; }

    HashMap.Node<K, V> firstNode() { return eldest; }
    HashMap.Node<K, V> nodeAfter(HashMap.Node<K, V> node) { return ((Link<K, V>) node).newer; }
    HashMap.Node<K, V> newNode(int hash, K key, V value) { return append(new Link<K, V>(hash, key, value)); }

    HashMap.Node<K, V> touchNode(HashMap.Node<K, V> node) {
        if (!accessOrder || node == youngest) return node;
        modCount++;
        return append(detach((Link<K, V>) node));
    }

    void afterNodeAdded() {
        Link<K, V> candidate = eldest;
        // The override may itself have removed the entry.
        if (removeEldestEntry(candidate) && findNode(candidate.key) == candidate) removeNode(candidate);
    }

    void removeNode(HashMap.Node<K, V> node) {
        super.removeNode(node);
        detach((Link<K, V>) node);
    }

    void forgetNodes() {
        super.forgetNodes();
        eldest = youngest = null;
    }

    private Link<K, V> append(Link<K, V> link) {
        link.older = youngest;
        link.newer = null;
        if (youngest == null) eldest = link;
        else youngest.newer = link;
        return youngest = link;
    }

    private Link<K, V> detach(Link<K, V> link) {
        if (link.older == null) eldest = link.newer;
        else link.older.newer = link.newer;
        if (link.newer == null) youngest = link.older;
        else link.newer.older = link.older;
        return link;
    }
}
