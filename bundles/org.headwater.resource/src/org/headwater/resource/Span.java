package org.headwater.resource;

import java.time.Instant;
import org.headwater.model.project.Data;

/** The time that a dated record covers. */
public record Span(Data data, Instant start, Instant end) {
    public long seconds() {
        return end.getEpochSecond() - start.getEpochSecond();
    }
}
