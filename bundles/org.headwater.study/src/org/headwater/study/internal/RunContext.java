package org.headwater.study.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;
import org.headwater.study.Progress;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Input;
import org.headwater.study.result.Result;

/** The context of one run: collects its notes, warnings and input files. */
final class RunContext implements StudyContext {
    private final Progress progress;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<DataFile, List<Input>> inputs = new LinkedHashMap<>();

    RunContext(Progress progress) {
        this.progress = progress;
    }

    @Override
    public synchronized Path resolve(DataFile data) throws InputException {
        Path path = Elements.path(data);
        if (!inputs.containsKey(data)) {
            inputs.put(data, Checksums.of(data, path, this::stopIfCancelled));
        }
        return path;
    }

    @Override
    public synchronized void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public synchronized void note(String note) {
        notes.add(note);
    }

    @Override
    public void progress(String task, double shareDone) {
        stopIfCancelled();
        progress.report(task, shareDone);
    }

    private void stopIfCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
    }

    synchronized void addTo(Result.Builder result) {
        result.warnings(warnings).notes(notes);
        inputs.values().forEach(result::inputs);
    }
}
