package org.nabla.io.text;

/** Users' text as XML. */
public final class XmlText {
    private XmlText() {}

    /** Characters that XML cannot hold at all become U+FFFD. */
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
