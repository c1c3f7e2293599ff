package org.nabla.io.text;

import java.util.List;
import java.util.Properties;

/** The words by which titles and files are recognised. They are in words.properties, which explains each list. */
public final class WordLists {
    private static final Properties LISTS = Texts.load("/org/nabla/io/text/words.properties");

    private WordLists() {}

    /** Empty if there is no such list. */
    public static List<String> of(String key) {
        return LISTS.containsKey(key) ? List.of(LISTS.getProperty(key).split(" ", -1)) : List.of();
    }
}
