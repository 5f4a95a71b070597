package java.lang;

/** One thread's thread-local values. There are no weak references, so each stays until it is removed. */
class ThreadLocalTable {
    static final class Entry {
        final ThreadLocal<?> key;
        Object value;
        Entry next;

        Entry(ThreadLocal<?> key) { this.key = key; }
    }

    private Entry[] buckets = new Entry[8];
    private int size;

    Entry find(ThreadLocal<?> key) {
        Entry entry = buckets[bucketOf(key)];
        while (entry != null && entry.key != key) entry = entry.next;
        return entry;
    }

    void put(ThreadLocal<?> key, Object value) {
        Entry entry = find(key);
        if (entry == null) {
            if (++size > buckets.length) grow();
            entry = new Entry(key);
            link(entry);
        }
        entry.value = value;
    }

    void remove(ThreadLocal<?> key) {
        Entry entry = find(key);
        if (entry == null) return;
        size--;
        Entry previous = buckets[bucketOf(key)];
        if (previous == entry) {
            buckets[bucketOf(key)] = entry.next;
            return;
        }
        while (previous.next != entry) previous = previous.next;
        previous.next = entry.next;
    }

    /** The table of a thread that this table's thread creates. */
    ThreadLocalTable inherit() {
        ThreadLocalTable child = new ThreadLocalTable();
        for (Entry first : buckets) {
            for (Entry entry = first; entry != null; entry = entry.next) entry.key.passOn(entry.value, child);
        }
        return child;
    }

    private int bucketOf(ThreadLocal<?> key) { return key.hash & (buckets.length - 1); }

    private void link(Entry entry) {
        int bucket = bucketOf(entry.key);
        entry.next = buckets[bucket];
        buckets[bucket] = entry;
    }

    private void grow() {
        Entry[] old = buckets;
        buckets = new Entry[2 * old.length];
        for (Entry entry : old) {
            while (entry != null) {
                Entry next = entry.next;
                link(entry);
                entry = next;
            }
        }
    }
}
