package org.headwater.ui.session;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import org.headwater.model.project.Project;
import org.headwater.study.result.Result;

/**
 * One finished run.
 *
 * @param model the copy that it ran on, which nobody changes
 */
public record Run(Result result, Project model, LocalTime finished) {
    public String label() {
        return result.title() + " at " + finished.format(DateTimeFormatter.ofPattern("HH:mm:ss"));
    }
}
