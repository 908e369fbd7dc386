package org.headwater.study;

import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.study.result.Result;

/**
 * The OSGi service that runs any study with its engine.
 *
 * @noimplement
 */
public interface StudyRunner {
    /**
     * Validates what the study depends on, then runs it. Nobody may change the model meanwhile: an editor passes a
     * study of a copy.
     *
     * @throws InputException for an invalid model, bad data, or a study with no installed engine
     * @throws ExtensionFailure when an engine itself fails
     * @throws java.util.concurrent.CancellationException when cancelled
     */
    Result run(Study study, Progress progress) throws InputException;
}
