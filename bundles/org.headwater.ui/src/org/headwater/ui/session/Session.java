package org.headwater.ui.session;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.edit.Document;
import org.headwater.model.edit.Edits;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.study.result.Result;
import org.headwater.versions.compare.Differences;
import org.jspecify.annotations.Nullable;

/** One open model. Use it from the window's thread. */
public final class Session {
    /** What listeners hear of. */
    public enum Change {
        MODEL,
        SELECTION,
        RESULTS,
        PROGRESS,
        ROW,
        BASELINE,
        IMPORT
    }

    /** A row of a result's table, which the table and the map both show as selected. */
    public record Pick(Result result, String tableKey, int row) {}

    private final Document document;
    private final Runs runs;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private List<Element> selection;
    private @Nullable EStructuralFeature selectedFeature;
    private List<Problem> problems;
    private @Nullable Pick pick;
    private @Nullable Baseline baseline;
    private @Nullable DataFile imported;

    public Session(Document document, Display display) {
        this.document = document;
        runs = new Runs(document, display, this::tell);
        selection = List.of(document.project());
        problems = Services.get(Validator.class).validate(document.project());
        document.onChange(this::modelChanged);
    }

    /** A fault with its file's name and not its whole path, which the user knows. */
    public static String describe(InputException fault) {
        return fault.file().getFileName() + (fault.place().isEmpty() ? "" : ", " + fault.place()) + ": "
                + fault.problem();
    }

    public Document document() {
        return document;
    }

    public Project project() {
        return document.project();
    }

    public Path folder() {
        return requireNonNull(document.file().getParent());
    }

    public Runs runs() {
        return runs;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The worst problem of each element that has one, itself or inside it. */
    public Map<EObject, Problem> worstProblems() {
        Map<EObject, Problem> worst = new HashMap<>();
        for (Problem problem : problems) {
            for (EObject element = problem.element(); element != null; element = element.eContainer()) {
                worst.putIfAbsent(element, problem);
            }
        }
        return worst;
    }

    public List<Element> selection() {
        return selection;
    }

    /** The feature that the form should put the cursor in. */
    public Optional<EStructuralFeature> selectedFeature() {
        return Optional.ofNullable(selectedFeature);
    }

    public void select(Collection<? extends Element> elements) {
        select(elements, null);
    }

    public void select(Collection<? extends Element> elements, @Nullable EStructuralFeature feature) {
        if (!selection.equals(List.copyOf(elements)) || feature != null) {
            selection = List.copyOf(elements);
            selectedFeature = feature;
            if (selection.size() == 1 && selection.get(0) instanceof Study study) {
                runs.choose(study.getId());
            }
            tell(Change.SELECTION);
            selectedFeature = null;
        }
    }

    public Optional<Pick> pickIn(Result result) {
        return Optional.ofNullable(pick).filter(picked -> picked.result() == result);
    }

    public void pick(@Nullable Pick next) {
        if (!Objects.equals(pick, next)) {
            pick = next;
            tell(Change.ROW);
        }
    }

    /** The data file whose import page is open. */
    public Optional<DataFile> imported() {
        return Optional.ofNullable(imported).filter(data -> EcoreUtil.isAncestor(project(), data));
    }

    /** Null closes the page. */
    public void showImport(@Nullable DataFile data) {
        imported = data;
        tell(Change.IMPORT);
    }

    public Optional<Baseline> baseline() {
        return Optional.ofNullable(baseline);
    }

    /** The comparison follows every edit until it is stopped. */
    public void compareWith(String label, Project earlier) {
        baseline = new Baseline(label, earlier, Differences.between(earlier, project()));
        tell(Change.BASELINE);
    }

    public void stopComparing() {
        baseline = null;
        tell(Change.BASELINE);
    }

    /** Makes one undoable edit, and selects what it returns. */
    public void editAndSelect(String label, Supplier<Collection<? extends Element>> change) {
        List<Element> made = new ArrayList<>();
        document.edit(label, () -> made.addAll(change.get()));
        select(made);
    }

    public void deleteSelection() {
        delete(selection);
    }

    /** Asks first if content that cannot be read, and so cannot be put right, seems to use them. */
    public void delete(List<Element> elements) {
        List<Element> chosen =
                elements.stream().filter(element -> element != project()).toList();
        List<String> users = Edits.unreadUsers(project(), chosen);
        if (!chosen.isEmpty() && (users.isEmpty() || confirmDeletion(chosen, users))) {
            document.edit("Delete", () -> Edits.delete(project(), chosen));
        }
    }

    private static boolean confirmDeletion(List<Element> chosen, List<String> users) {
        String question = (chosen.size() == 1 ? '"' + Elements.label(chosen.get(0)) + '"' : "Part of the selection")
                + " seems to be used by \"" + String.join("\", \"", users)
                + "\", which this installation cannot read in full. Deleting it would leave that reference broken.";
        int answer = MessageDialog.open(
                MessageDialog.WARNING,
                Display.getCurrent().getActiveShell(),
                "Delete",
                question.replace("&", "&&"),
                SWT.NONE,
                "Delete anyway",
                "Cancel");
        return answer == 0;
    }

    /** Listens until the widget is disposed, or the returned action is run. */
    public Runnable listen(Widget owner, Consumer<Change> listener) {
        Consumer<Change> guarded = change -> {
            if (!owner.isDisposed()) {
                listener.accept(change);
            }
        };
        listeners.add(guarded);
        owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
        return () -> listeners.remove(guarded);
    }

    private void modelChanged() {
        problems = Services.get(Validator.class).validate(project());
        Map<String, Element> byId = Contents.byId(project());
        List<Element> before = selection;
        // After a reload the same ids belong to new objects.
        selection = before.stream()
                .map(element -> EcoreUtil.isAncestor(project(), element) ? element : byId.get(element.getId()))
                .filter(Objects::nonNull)
                .toList();
        if (imported != null
                && byId.get(imported.getId()) instanceof DataFile same
                && imported().isEmpty()) {
            imported = same;
        }
        runs.modelChanged();
        tell(Change.MODEL);
        baseline().ifPresent(earlier -> compareWith(earlier.label(), earlier.project()));
        if (!selection.equals(before)) {
            tell(Change.SELECTION);
        }
    }

    private void tell(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
