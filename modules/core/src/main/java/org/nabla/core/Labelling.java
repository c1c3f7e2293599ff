package org.nabla.core;

/** How the known labels were collected, which decides how novelty may use them. */
public enum Labelling {
    /** Tell from the pattern of the labels. */
    AUTO,
    /** Each edge of a known type had the same chance of getting its label. */
    BY_EDGE,
    /** Only some nodes were studied, and only their edges have labels. */
    BY_NODE
}
