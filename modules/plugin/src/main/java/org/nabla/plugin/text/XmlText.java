package org.nabla.plugin.text;

import java.util.List;

/** Users' text as XML. */
public final class XmlText {
    private XmlText() {}

    /** For text and attribute values alike. Characters that XML cannot hold at all become U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        legal(text).chars().forEach(letter -> {
            int entity = "<>&\"".indexOf(letter);
            if (entity >= 0) {
                escaped.append(List.of("&lt;", "&gt;", "&amp;", "&quot;").get(entity));
            } else if (letter < ' ') {
                escaped.append("&#").append(letter).append(';');
            } else {
                escaped.append((char) letter);
            }
        });
        return escaped.toString();
    }

    public static String legal(String text) {
        if (text.codePoints().allMatch(XmlText::isLegal)) {
            return text;
        }
        int[] letters = text.codePoints()
                .map(letter -> isLegal(letter) ? letter : 0xFFFD)
                .toArray();
        return new String(letters, 0, letters.length);
    }

    private static boolean isLegal(int letter) {
        return letter < ' '
                ? letter == '\t' || letter == '\n' || letter == '\r'
                : letter < 0xD800 || (letter > 0xDFFF && letter != 0xFFFE && letter != 0xFFFF);
    }
}
