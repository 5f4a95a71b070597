package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import tamp.internal.Vm;

public class TreeMap<K, V> extends TreeNavigation<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    public TreeMap() { super(new RedBlackTree<K, V>(null)); }
    public TreeMap(Comparator<? super K> order) { super(new RedBlackTree<K, V>(order)); }

    public TreeMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        for (Map.Entry<K, ? extends V> entry : source.entrySet()) tree.insert(entry.getKey(), entry.getValue());
    }

    public int size() { return tree.size; }
    public void clear() { tree.clear(); }
    public Comparator<? super K> comparator() { return tree.order; }
    public NavigableMap<K, V> descendingMap() { return whole().descendingMap(); }
    public NavigableMap<K, V> headMap(K to, boolean inclusive) { return whole().headMap(to, inclusive); }
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) { return whole().tailMap(from, inclusive); }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return whole().subMap(from, fromInclusive, to, toInclusive);
    }

    public V put(K key, V value) {
        RedBlackTree.Node<K, V> node = tree.insert(key, value);
        return node == null ? null : node.setValue(value);
    }

    public V putIfAbsent(K key, V value) {
        RedBlackTree.Node<K, V> node = tree.insert(key, value);
        if (node == null) return null;
        return node.value != null ? node.value : node.setValue(value);
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = tree.find(key);
        if (node != null && node.value != null) return node.value;
        int expected = tree.modCount;
        V value = function.apply(key);
        tree.checkUnchanged(expected);
        return value == null ? null : settle(node, key, value, expected);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = tree.find(key);
        if (node == null || node.value == null) return null;
        int expected = tree.modCount;
        return settle(node, key, function.apply(key, node.value), expected);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = tree.find(key);
        int expected = tree.modCount;
        return settle(node, key, function.apply(key, node == null ? null : node.value), expected);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) throw new NullPointerException();
        RedBlackTree.Node<K, V> node = tree.insert(key, value);
        if (node == null) return value;
        int expected = tree.modCount;
        return settle(node, key, node.value == null ? value : function.apply(node.value, value), expected);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = tree.modCount;
        for (RedBlackTree.Node<K, V> node = tree.end(false); node != null; node = node.neighbor(true)) {
            action.accept(node.key, node.value);
            tree.checkUnchanged(expected);
        }
    }

    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>) Vm.shallowCopy(this);
        copy.tree = tree.copy();
        return copy;
    }

    RedBlackTree.Node<K, V> nodeFor(Object key) { return tree.find(key); }
    RedBlackTree.Node<K, V> endNode(boolean last) { return tree.end(last); }
    Iterator<Map.Entry<K, V>> entryCursor() { return new Cursor<K, V>(tree, tree.end(false), null, true); }

    RedBlackTree.Node<K, V> nearestNode(K key, boolean after, boolean inclusive) {
        return tree.nearest(key, after, inclusive);
    }

    private TreeRange<K, V> whole() { return new TreeRange<K, V>(tree, null, null, true); }

    /** Applies a computed value to the key's node, where null on either side means absent. */
    private V settle(RedBlackTree.Node<K, V> node, K key, V value, int expectedModCount) {
        tree.checkUnchanged(expectedModCount);
        if (value == null) delete(node);
        else if (node == null) tree.insert(key, value);
        else node.value = value;
        return value;
    }
}
