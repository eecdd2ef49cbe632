package org.rarefault.ioimc;

import java.util.Collection;
import java.util.stream.Collectors;

/** Lists in messages. */
public final class Wording {
    private static final int MAX_ITEMS = 6;

    private Wording() {}

    /** The first few items, joined by commas. */
    public static String list(Collection<String> items) {
        return list(items, ", ");
    }

    static String list(Collection<String> items, String separator) {
        String shown = items.stream().limit(MAX_ITEMS).collect(Collectors.joining(separator));
        return items.size() > MAX_ITEMS ? shown + separator + (items.size() - MAX_ITEMS) + " more" : shown;
    }
}
