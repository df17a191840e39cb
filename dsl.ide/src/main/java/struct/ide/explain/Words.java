package struct.ide.explain;

import java.util.List;

/** Small pieces of English. */
final class Words {
    private static final int LISTED = 12;

    private Words() {}

    static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int shown = Math.min(LISTED, items.size() - 1);
        String last = shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more";
        return String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The words, if they apply; else none. */
    static String when(boolean applies, String words) {
        return applies ? words : "";
    }
}
