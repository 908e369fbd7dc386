package org.headwater.testing;

/** Some committed files are made by the code. With {@code HEADWATER_RECORD=true} their tests bring them up to date. */
public final class Recording {
    public static final String HINT = "Record it with HEADWATER_RECORD=true ./run-tests";

    private Recording() {}

    public static boolean isOn() {
        return "true".equals(System.getenv("HEADWATER_RECORD"));
    }
}
