package org.headwater.ui.forms;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Values;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Project;
import org.headwater.model.site.Site;
import org.headwater.ui.widgets.Background;

/** Reads a data element's file in the background, from a copy of the model, when something that bears on it changes. */
final class Rereading<T> {
    /** The reading. */
    @FunctionalInterface
    interface Reader<T> {
        T read(DataFile copy) throws InputException;
    }

    private final DataFile data;
    private final Background<T> background;
    private List<Object> readWith = List.of();

    Rereading(Widget owner, DataFile data) {
        this.data = data;
        background = new Background<>(owner);
    }

    /** @param view anything else that the reading depends on */
    void refresh(Object view, Reader<T> reader, Consumer<T> done, Consumer<String> failed) {
        Project project = Elements.project(data);
        List<Object> values = List.of(
                view,
                project.getSites().stream().map(Site::getTimeZone).toList(),
                data.eClass().getEAllAttributes().stream()
                        .map(attribute -> Values.text(data, attribute))
                        .toList());
        if (!values.equals(readWith)) {
            readWith = values;
            DataFile copy = (DataFile)
                    ModelFiles.copy(project).getData().get(project.getData().indexOf(data));
            background.start("Reading " + Elements.label(data), () -> reader.read(copy), done, failed);
        }
    }
}
