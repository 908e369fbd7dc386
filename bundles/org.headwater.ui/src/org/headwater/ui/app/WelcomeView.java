package org.headwater.ui.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.part.ViewPart;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.templates.Template;
import org.headwater.ui.editor.Opening;
import org.headwater.ui.editor.StudyCommands;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.UserState;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** The first page: the examples, each one click from a result, and the ways to a model of one's own. */
public final class WelcomeView extends ViewPart {
    private static final int CARD_WIDTH = 280;
    private static final int CARD_HEIGHT = 204;

    private @Nullable Composite column;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = Controls.panel(scroller, 1, 24);
        Composite body = Controls.panel(page, 1, 4);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(body);
        Composite title = Controls.panel(body, 2, 0);
        new Label(title, SWT.NONE)
                .setImage(JFaceResources.getResources()
                        .create(ResourceLocator.imageDescriptorFromBundle("org.headwater.ui", "icons/headwater48.png")
                                .orElseThrow()));
        Controls.label(title, " Headwater", Palette.INK)
                .setFont(SwtSurface.font(new TextStyle(34, true, Palette.INK, 0)));
        Controls.label(body, "Draw an energy system, run it on real weather, and see what it costs.", Palette.MUTED)
                .setFont(SwtSurface.font(new TextStyle(16, false, Palette.INK, 0)));
        Composite actions = Controls.panel(body, 2, 0);
        GridDataFactory.swtDefaults().indent(0, 12).applyTo(actions);
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        Stream.of(
                        Controls.button(actions, "New project…", () -> FileHandler.newProject(window)),
                        Controls.button(actions, "Open a model…", () -> FileHandler.open(window)))
                .forEach(GridDataFactory.swtDefaults().hint(150, 34)::applyTo);
        column = Controls.panel(body, 1, 0);
        listRecent();
        ((GridData) Controls.heading(body, "Examples: click one to open and run it")
                        .getLayoutData())
                .verticalIndent = 18;
        Composite cards = Controls.panel(body, 4, 0);
        GridDataFactory.swtDefaults().indent(0, 6).applyTo(cards);
        ((GridLayout) cards.getLayout()).horizontalSpacing = 14;
        ((GridLayout) cards.getLayout()).verticalSpacing = 14;
        Dialogs.attempt(
                parent.getShell(),
                "Examples",
                () -> Template.all().stream()
                        .filter(template -> !template.isEmpty())
                        .forEach(template -> GridDataFactory.swtDefaults()
                                .hint(CARD_WIDTH, CARD_HEIGHT)
                                .applyTo(new ExampleCard(cards, template, () -> openExample(template)))));

        IPerspectiveListener returning = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage active, IPerspectiveDescriptor perspective) {
                listRecent();
            }
        };
        window.addPerspectiveListener(returning);
        page.addListener(SWT.Dispose, event -> window.removePerspectiveListener(returning));
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(page.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    /** The copy is the user's to change, and is opened again the next time. */
    private void openExample(Template template) {
        Path folder = UserState.projectsFolder().resolve(template.id());
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        Dialogs.attempt(window.getShell(), "Open the example", () -> {
            Path model = Files.exists(template.model(folder)) ? template.model(folder) : template.create(folder);
            Opening.open(window, model).ifPresent(session -> StudyCommands.runAll(session, window.getActivePage()));
        });
    }

    @Override
    public void setFocus() {
        requireNonNull(column).getParent().setFocus();
    }

    private void listRecent() {
        Composite recent = requireNonNull(column);
        Arrays.stream(recent.getChildren()).forEach(Control::dispose);
        if (!UserState.recent().isEmpty()) {
            GridDataFactory.swtDefaults().indent(0, 10).applyTo(Controls.heading(recent, "Recent models"));
        }
        for (Path model : UserState.recent()) {
            Link link = Controls.named(new Link(recent, SWT.NONE), model.toString());
            link.setText("<a>" + model.toString().replace("&", "&&") + "</a>");
            GridDataFactory.swtDefaults().indent(0, 4).applyTo(link);
            link.addListener(
                    SWT.Selection,
                    event ->
                            event.display.asyncExec(() -> Opening.open(getSite().getWorkbenchWindow(), model)));
        }
        recent.getParent().getParent().layout(true, true);
    }
}
