package org.headwater.ui.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.headwater.diagram.Placement;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;

/** The keys of a diagram: arrows move, Tab steps through the nodes, Enter goes to the form. */
final class Keyboard {
    private static final double PAN_PIXELS = 40;

    private final DiagramSheet sheet;
    private final Drawing drawing;

    private Keyboard(DiagramSheet sheet, Drawing drawing) {
        this.sheet = sheet;
        this.drawing = drawing;
    }

    static void attach(DiagramSheet sheet, Drawing drawing) {
        Keyboard keyboard = new Keyboard(sheet, drawing);
        sheet.addListener(SWT.KeyDown, keyboard::key);
        sheet.addListener(SWT.Traverse, event -> event.doit = false);
    }

    private void key(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> nudge(-1, 0, shift);
            case SWT.ARROW_RIGHT -> nudge(1, 0, shift);
            case SWT.ARROW_UP -> nudge(0, -1, shift);
            case SWT.ARROW_DOWN -> nudge(0, 1, shift);
            case SWT.DEL, SWT.BS -> drawing.deleteSelected();
            case SWT.F2 -> sheet.rename();
            case SWT.TAB -> step(shift ? -1 : 1);
            case SWT.CR ->
                drawing.selectedNodes().stream()
                        .findFirst()
                        .ifPresent(node -> drawing.session()
                                .select(
                                        List.of(node),
                                        Meta.size(node.eClass()).orElse(ProjectPackage.Literals.ELEMENT__NAME)));
            case SWT.ESC -> {
                sheet.pointer().cancel();
                drawing.session().select(List.of(drawing.system()));
            }
            default -> {}
        }
    }

    /** With nothing selected the arrows move the view. */
    private void nudge(int right, int down, boolean far) {
        List<Node> nodes = drawing.selectedNodes();
        if (nodes.isEmpty()) {
            sheet.moveView(sheet.viewport().panned(-right * PAN_PIXELS, -down * PAN_PIXELS));
        } else {
            double step = Drawing.GRID * (far ? 5 : 1);
            drawing.move(nodes, right * step, down * step, nodes);
        }
    }

    private void step(int direction) {
        List<Element> all = Stream.<Element>concat(
                        Placement.nodes(drawing.system()).stream(), drawing.system().getConnections().stream())
                .toList();
        if (!all.isEmpty()) {
            int at = drawing.selected().isEmpty()
                    ? Math.min(0, -direction)
                    : all.indexOf(drawing.selected().get(0));
            drawing.session().select(List.of(all.get(Math.floorMod(at + direction, all.size()))));
        }
    }
}
