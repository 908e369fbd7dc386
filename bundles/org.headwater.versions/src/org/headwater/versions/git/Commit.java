package org.headwater.versions.git;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * One version of a model in git.
 *
 * @param path of the model in that commit, which a later one may have changed
 */
public record Commit(String id, String subject, String author, ZonedDateTime time, String path) {
    public String shortId() {
        return id.substring(0, 7);
    }

    /** By the author's clock. */
    public String when() {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).format(time);
    }
}
