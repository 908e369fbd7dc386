package org.headwater.ui.app;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.headwater.drawing.Palette;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.templates.Template;
import org.headwater.ui.editor.Opening;
import org.headwater.ui.session.UserState;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** Starts a project from a template. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final TemplatePage page = new TemplatePage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New project");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path folder = Path.of(page.parentFolder).resolve(page.name);
        Template template = requireNonNull(page.template);
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return Dialogs.attempt(getShell(), getWindowTitle(), () -> {
            Path model = template.create(folder);
            if (template.isEmpty()) {
                Project project = ModelFiles.load(model);
                project.setName(page.name);
                project.setDescription(null);
                ModelFiles.save(project, model);
            }
            getShell().getDisplay().asyncExec(() -> Opening.open(window, model));
        });
    }

    private static final class TemplatePage extends WizardPage {
        private @Nullable Template template;
        private String name = "My project";
        private String parentFolder = UserState.projectsFolder().toString();

        TemplatePage() {
            super("template", "Start a project", null);
            setDescription("A project is a folder with one model file, which you can keep in git.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite body = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(3)
                    .margins(12, 10)
                    .spacing(8, 8)
                    .applyTo(body);
            Text nameText = field(body, "Name", name, text -> name = text);
            GridDataFactory.fillDefaults().span(2, 1).applyTo(nameText);
            Text folderText = field(body, "In the folder", parentFolder, text -> parentFolder = text);
            Controls.button(
                    body,
                    "Browse…",
                    () -> Dialogs.folder(getShell(), "Choose a folder", null)
                            .ifPresent(folder -> folderText.setText(folder.toString())));
            GridDataFactory.fillDefaults().applyTo(Controls.label(body, "Start from", Palette.INK));
            org.eclipse.swt.widgets.List list = new org.eclipse.swt.widgets.List(body, SWT.BORDER | SWT.V_SCROLL);
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, true)
                    .hint(420, 130)
                    .applyTo(list);
            new Label(body, SWT.NONE);
            Label about = Controls.label(body, "", Palette.MUTED);
            GridDataFactory.fillDefaults().span(2, 1).hint(420, 72).applyTo(about);
            Dialogs.attempt(getShell(), "Templates", () -> {
                List<Template> templates = Template.all();
                templates.forEach(each -> list.add(each.title()));
                list.addListener(SWT.Selection, event -> {
                    template = templates.get(Math.max(0, list.getSelectionIndex()));
                    Controls.setText(about, template.description());
                    check();
                });
                list.select(0);
                list.notifyListeners(SWT.Selection, new Event());
            });
            nameText.selectAll();
            setControl(body);
        }

        private Text field(Composite body, String label, String value, Consumer<String> typed) {
            Controls.label(body, label, Palette.INK);
            Text text = Controls.named(Controls.wide(new Text(body, SWT.BORDER)), label);
            text.setText(value);
            text.addListener(SWT.Modify, event -> {
                typed.accept(text.getText().strip());
                check();
            });
            return text;
        }

        private void check() {
            String fault = null;
            if (!name.matches("[^./\\\\:*?\"<>|][^/\\\\:*?\"<>|]*")) {
                fault = "Give a name that a folder can have.";
            } else if (!new File(parentFolder).isAbsolute()) {
                fault = "Give the whole path of a folder.";
            } else if (new File(parentFolder, name + "/" + name + ".headwater").exists()) {
                fault = "That folder already has a project of this name.";
            }
            setErrorMessage(fault);
            setPageComplete(fault == null && template != null);
        }
    }
}
