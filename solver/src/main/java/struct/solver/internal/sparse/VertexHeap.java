package struct.solver.internal.sparse;

/** A binary heap of vertices with keys that can change. The least key comes first, and of equals the latest. */
final class VertexHeap {
    private final int[] vertices;
    private final long[] keys;
    /** One more than the vertex's place in the heap, and zero if it has none. */
    private final int[] place;

    private int size;
    private int age;

    VertexHeap(int capacity) {
        vertices = new int[capacity];
        keys = new long[capacity];
        place = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(int v) {
        return place[v] > 0;
    }

    int first() {
        return vertices[0];
    }

    /** Adds the vertex, or changes its key. */
    void put(int v, int key) {
        age--;
        settle(contains(v) ? place[v] - 1 : size++, v, ((long) key << 32) | Integer.toUnsignedLong(age));
    }

    /** Removes the vertex if it is there. */
    void remove(int v) {
        int hole = place[v] - 1;
        if (hole >= 0) {
            place[v] = 0;
            size--;
            if (hole < size) {
                settle(hole, vertices[size], keys[size]);
            }
        }
    }

    void clear() {
        for (int i = 0; i < size; i++) {
            place[vertices[i]] = 0;
        }
        size = 0;
        age = 0;
    }

    private void settle(int hole, int v, long key) {
        int i = hole;
        while (i > 0 && keys[(i - 1) >> 1] > key) {
            int parent = (i - 1) >> 1;
            set(i, vertices[parent], keys[parent]);
            i = parent;
        }
        for (int child = 2 * i + 1; child < size; child = 2 * i + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            set(i, vertices[child], keys[child]);
            i = child;
        }
        set(i, v, key);
    }

    private void set(int i, int v, long key) {
        vertices[i] = v;
        keys[i] = key;
        place[v] = i + 1;
    }
}
