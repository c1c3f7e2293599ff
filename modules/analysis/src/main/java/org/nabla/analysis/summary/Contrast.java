package org.nabla.analysis.summary;

import org.nabla.core.traits.Trait;

/** A trait with its share on a card and elsewhere. The field names are the stored format. */
public final class Contrast {
    public final String phrase;
    public final double onCard;
    public final double elsewhere;

    Contrast(String phrase, Trait trait) {
        this.phrase = phrase;
        onCard = trait.inGroup();
        elsewhere = trait.elsewhere();
    }
}
