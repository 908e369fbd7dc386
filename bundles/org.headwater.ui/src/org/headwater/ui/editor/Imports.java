package org.headwater.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.ui.IWorkbenchWindow;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.edit.Edits;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.site.SitePackage;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.series.curves.PowerCurves;
import org.headwater.series.units.Columns;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;
import org.headwater.ui.widgets.Background;

/** The ways to the import page. */
public final class Imports {
    /** What a dropped file can be read as. */
    public static final List<EClass> KINDS = List.of(
            SitePackage.Literals.SERIES_FILE, SitePackage.Literals.WEATHER_FILE, SitePackage.Literals.POWER_CURVE_FILE);

    private Imports() {}

    public static boolean hasPage(Element element) {
        return KINDS.stream().anyMatch(kind -> kind.isInstance(element));
    }

    /** Does nothing for an element of another kind. */
    public static void open(Session session, Element element) {
        if (hasPage(element)) {
            session.showImport((DataFile) element);
        }
    }

    public static boolean isUsed(DataFile data) {
        Project project = Elements.project(data);
        return !EcoreUtil.UsageCrossReferencer.find(data, project).isEmpty()
                || !Edits.unreadUsers(project, List.of(data)).isEmpty();
    }

    /** Puts an element of another kind, for the same file, in the place of one that nothing uses. */
    public static void readAs(Session session, DataFile data, EClass kind) {
        if (data.eClass() == kind || data.eContainer() == null || isUsed(data)) {
            return;
        }
        session.editAndSelect("Read as " + Meta.noun(kind), () -> {
            Element other = (Element) EcoreUtil.create(kind);
            kind.getEAllAttributes().stream()
                    .filter(data.eClass().getEAllAttributes()::contains)
                    .forEach(shared -> other.eSet(shared, data.eGet(shared)));
            Edits.delete(session.project(), List.of(data));
            Edits.add(session.project(), other);
            return List.of(other);
        });
        session.selection().forEach(other -> open(session, other));
    }

    /** A model that is dropped on the window opens, and any other file joins the model in front. */
    public static void acceptDrops(IWorkbenchWindow window) {
        DropTarget target = new DropTarget(window.getShell(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragOver(DropTargetEvent event) {
                // A move would let the file manager delete the file.
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] files) {
                    event.display.asyncExec(() -> Arrays.stream(files).forEach(file -> dropped(window, Path.of(file))));
                }
            }
        });
    }

    private static void dropped(IWorkbenchWindow window, Path file) {
        Session session = SessionView.front(window.getActivePage()).orElse(null);
        if (file.toString().endsWith(".headwater")) {
            Opening.open(window, file);
        } else if (session == null) {
            MessageDialog.openInformation(
                    window.getShell(), "Import", "Open or make a project first, and then drop the file on it.");
        } else {
            new Background<EClass>(window.getShell())
                    .start(
                            "Reading " + file.getFileName(),
                            () -> likelyKind(file),
                            kind -> Additions.add(session, kind, file, created -> {}),
                            fault -> {});
        }
    }

    private static EClass likelyKind(Path file) {
        try {
            DataSet data = Services.get(SeriesFiles.class).read(file, ReadOptions.NONE);
            if (data.time().isPresent()) {
                boolean isWeather = Stream.of(
                                Quantity.GLOBAL_IRRADIANCE, Quantity.DIRECT_NORMAL_IRRADIANCE, Quantity.WIND_SPEED)
                        .anyMatch(quantity -> !Columns.of(data, quantity).isEmpty());
                return isWeather ? SitePackage.Literals.WEATHER_FILE : SitePackage.Literals.SERIES_FILE;
            }
        } catch (InputException refused) {
            return curveOrSeries(file);
        }
        return curveOrSeries(file);
    }

    private static EClass curveOrSeries(Path file) {
        try {
            PowerCurves.readAll(file);
            return SitePackage.Literals.POWER_CURVE_FILE;
        } catch (InputException noCurve) {
            return SitePackage.Literals.SERIES_FILE;
        }
    }
}
