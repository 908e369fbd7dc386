package org.headwater.ui.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.drawing.map.MapWindow;
import org.headwater.drawing.map.ShapePainter;
import org.headwater.study.result.Probe;
import org.headwater.ui.editor.StudyCommands;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Background;
import org.headwater.ui.widgets.Controls;

/** The slider, figures and buttons of what the user is trying on the map. */
final class ProbePanel {
    private static final double REACH_PIXELS = 10;

    private final Composite panel;
    private final MapSheet sheet;
    private final Session session;
    private final Probe probe;
    private final Label value;
    private final Scale slider;
    private final Label names;
    private final Label numbers;
    private final Composite buttons;
    private final Background<Optional<Probe.Trial>> work;
    private final Runnable resized;
    private double[] place = {};
    private Probe.Trial trial = new Probe.Trial(List.of(), List.of(), List.of());
    private List<ShapePainter> shapes = List.of();

    ProbePanel(Composite panel, MapSheet sheet, Session session, Probe probe, Runnable resized) {
        this.panel = panel;
        this.sheet = sheet;
        this.session = session;
        this.probe = probe;
        this.resized = resized;
        value = Controls.heading(panel, "");
        slider = Controls.named(
                Controls.across(new Scale(panel, SWT.HORIZONTAL)),
                probe.parameter().label());
        slider.setMaximum((int) probe.largestValue());
        slider.setMinimum(1);
        slider.setSelection((int) probe.parameter().value());
        slider.addListener(SWT.Selection, event -> update());
        buttons = Controls.across(Controls.panel(panel, 2, 0));
        names = Controls.wide(Controls.label(panel, "Click a place on the map.", Palette.MUTED));
        numbers = Controls.named(new Label(panel, SWT.RIGHT), "Trial");
        Stream.of(names, numbers).forEach(label -> label.setFont(SwtSurface.font(TextStyle.LABEL)));
        work = new Background<>(panel);
        update();
    }

    void tryAt(MapWindow window, int x, int y) {
        place = new double[] {
            window.x(x), window.y(y), REACH_PIXELS * sheet.painter().map().metresPerX() / window.pixelsPerX()
        };
        update();
    }

    void paint(Surface surface, MapWindow window) {
        shapes.forEach(painter -> painter.highlight(surface, window, 0));
    }

    private void update() {
        int chosen = slider.getSelection();
        double[] at = place;
        Controls.setText(
                value,
                probe.parameter().label() + ": " + chosen + " "
                        + probe.parameter().unit());
        if (at.length > 0) {
            work.start(
                    probe.label(),
                    () -> {
                        synchronized (probe) {
                            return probe.at(at[0], at[1], at[2], chosen);
                        }
                    },
                    this::show,
                    fault -> Controls.setText(names, fault));
        }
    }

    private void show(Optional<Probe.Trial> found) {
        int before = trial.proposals().size();
        trial = found.orElse(new Probe.Trial(List.of(), List.of(), List.of()));
        shapes = trial.layers().stream().map(ShapePainter::new).toList();
        Controls.setText(
                names,
                found.isEmpty()
                        ? "Nothing fits there. Click nearer a stream."
                        : trial.figures().stream()
                                .map(figure -> TextStyle.LABEL.fitted(figure.label(), 135))
                                .collect(Collectors.joining("\n")));
        Controls.setText(
                numbers,
                trial.figures().stream()
                        .map(figure -> DisplayUnit.of(figure.unit()).format(figure.value()))
                        .collect(Collectors.joining("\n")));
        if (before != trial.proposals().size()) {
            Arrays.stream(buttons.getChildren()).forEach(Control::dispose);
            IntStream.range(0, trial.proposals().size())
                    .forEach(i -> Controls.button(
                            buttons,
                            trial.proposals().get(i).label(),
                            () -> StudyCommands.apply(
                                    session, panel.getShell(), trial.proposals().get(i), 0)));
        }
        resized.run();
        sheet.redraw();
    }
}
