package org.nabla.io.reading.draft;

import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers node ids from 0, in the order in which they are met. */
final class NodeNumbers {
    private static final int NONE = -1;

    private final List<String> ids = new ArrayList<>();

    /** An id that fits a long is its own key, which spares three reads at random places in memory. */
    private final TLongIntHashMap ofShortId = new TLongIntHashMap(16, 0.5f, 0, NONE);

    private final Map<String, Integer> ofOtherId = new HashMap<>();

    /** A new id gets the next number. */
    int of(String id) {
        long packed = packed(id);
        int number = find(id, packed);
        if (number != NONE) {
            return number;
        }
        if (packed == 0) {
            ofOtherId.put(id, ids.size());
        } else {
            ofShortId.put(packed, ids.size());
        }
        ids.add(id);
        return ids.size() - 1;
    }

    boolean has(String id) {
        return find(id, packed(id)) != NONE;
    }

    List<String> ids() {
        return Collections.unmodifiableList(ids);
    }

    private int find(String id, long packed) {
        return packed == 0 ? ofOtherId.getOrDefault(id, NONE) : ofShortId.get(packed);
    }

    /** A byte for each letter, mixed one to one so that like ids do not crowd the table; 0 if they do not fit. */
    private static long packed(String id) {
        long packed = 0;
        for (int i = 0; i < id.length(); i++) {
            char letter = id.charAt(i);
            if (i == Long.BYTES || letter == 0 || letter >> Byte.SIZE != 0) {
                return 0;
            }
            packed = packed << Byte.SIZE | letter;
        }
        return packed * 0x9E3779B97F4A7C15L;
    }
}
