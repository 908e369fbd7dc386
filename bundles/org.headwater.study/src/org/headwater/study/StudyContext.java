package org.headwater.study;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;

/**
 * What an engine can ask of, and tell, whoever runs it. Safe to call from any thread.
 *
 * @noimplement
 */
public interface StudyContext {
    /** Finds a data element's file, and lists it with its checksum among the result's inputs. */
    Path resolve(DataFile data) throws InputException;

    /** Adds something that the user should act on. A repeated warning is listed once. */
    void warn(String warning);

    /** Adds something that was found or assumed. A repeated note is listed once. */
    void note(String note);

    /**
     * Reports progress. Call it at least a few times a second, as this is also where a run is cancelled.
     *
     * @param shareDone from 0 to 1
     * @throws java.util.concurrent.CancellationException when the user has cancelled
     */
    void progress(String task, double shareDone);
}
