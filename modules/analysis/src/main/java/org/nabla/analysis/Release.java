package org.nabla.analysis;

/** This release of Nabla. */
public final class Release {
    /** A test holds it to the version of the build. */
    public static final String VERSION = "2.0.0";

    private Release() {}
}
