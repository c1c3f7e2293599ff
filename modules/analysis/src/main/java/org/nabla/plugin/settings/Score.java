package org.nabla.plugin.settings;

/** Which score to rank or colour by. */
public enum Score {
    /** The score that the report says to go by on this network. */
    AUTO,
    NABLA,
    NOVELTY
}
