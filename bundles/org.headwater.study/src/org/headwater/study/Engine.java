package org.headwater.study;

import org.eclipse.emf.ecore.EClass;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.study.result.Result;

/** Answers one type of study. Register it as an OSGi service. It may be called from several threads at once. */
public interface Engine {
    /** The type of study that it answers, subtypes included unless they have an engine of their own. */
    EClass studyType();

    /**
     * Runs a study that has passed validation, adding what it finds to {@code result}. It must not change the model.
     *
     * @throws java.util.concurrent.CancellationException from {@link StudyContext#progress}, when the user cancels
     */
    void run(Study study, StudyContext context, Result.Builder result) throws InputException;
}
