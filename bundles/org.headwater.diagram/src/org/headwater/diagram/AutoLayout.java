package org.headwater.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Converter;
import org.headwater.model.device.ConverterKind;
import org.headwater.model.device.Current;
import org.headwater.model.device.Device;
import org.headwater.model.device.Load;
import org.headwater.model.device.Node;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.device.Waterworks;
import org.headwater.model.meta.Wiring;
import org.headwater.model.project.Element;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;

/** Lays a system out with ELK, so that energy runs from left to right, and keeps ELK's routes around other nodes. */
public final class AutoLayout {
    private static final double COLUMN_GAP = 100;
    private static final double GRID = 10;

    private AutoLayout() {}

    public static Placement of(EnergySystem system) {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        ElkNode graph = graph();
        Map<Node, ElkNode> boxes = new LinkedHashMap<>();
        for (Node node : Placement.nodes(system)) {
            boxes.put(node, ElkGraphUtil.createNode(graph));
        }
        Map<Connection, ElkEdge> edges = new LinkedHashMap<>();
        for (Connection connection : system.getConnections()) {
            ElkNode from = boxes.get(connection.getFrom());
            ElkNode to = boxes.get(connection.getTo());
            if (from != null && to != null && from != to) {
                edges.put(
                        connection,
                        runsForward(connection)
                                ? ElkGraphUtil.createSimpleEdge(from, to)
                                : ElkGraphUtil.createSimpleEdge(to, from));
            }
        }
        boxes.forEach((node, box) -> {
            int rows = Math.max(
                    1,
                    Math.max(
                            box.getIncomingEdges().size(),
                            box.getOutgoingEdges().size()));
            box.setDimensions(
                    node instanceof Bus ? GRID : Placement.CARD_WIDTH,
                    node instanceof Bus ? (rows + 1) * Placement.ROW_PITCH : Placement.CARD_HEIGHT);
            box.setProperty(CoreOptions.ALIGNMENT, Alignment.CENTER);
        });
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        Map<Element, List<Spot>> spots = new LinkedHashMap<>();
        boxes.forEach((node, box) ->
                spots.put(node, List.of(snapped(box.getX() + box.getWidth() / 2, box.getY() + box.getHeight() / 2))));
        edges.forEach((connection, edge) -> {
            Node bus = connection.getFrom() instanceof Bus ? connection.getFrom() : connection.getTo();
            List<Spot> bends = bus instanceof Bus && canStretch(requireNonNull(boxes.get(bus)), edge)
                    ? new ArrayList<>()
                    : bends(edge);
            if (!runsForward(connection)) {
                Collections.reverse(bends);
            }
            if (!bends.isEmpty()) {
                spots.put(connection, bends);
            }
        });
        return new Placement(spots);
    }

    private static ElkNode graph() {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, Placement.ROW_PITCH - Placement.CARD_HEIGHT);
        graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 50.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 24.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, COLUMN_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, GRID);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        return graph;
    }

    /** A bus that has its column to itself stretches to meet the next column, so those links need no bends. */
    private static boolean canStretch(ElkNode bar, ElkEdge edge) {
        ElkEdgeSection route = edge.getSections().get(0);
        double left = Math.min(bar.getX(), Math.min(route.getStartX(), route.getEndX())) + 1;
        double right = Math.max(bar.getX() + bar.getWidth(), Math.max(route.getStartX(), route.getEndX())) - 1;
        return bar.getParent().getChildren().stream()
                .noneMatch(other -> other != bar && other.getX() < right && other.getX() + other.getWidth() > left);
    }

    private static List<Spot> bends(ElkEdge edge) {
        return edge.getSections().get(0).getBendPoints().stream()
                .map(bend -> snapped(bend.getX(), bend.getY()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Spot snapped(double x, double y) {
        return new Spot(Math.round(x / GRID) * GRID, Math.round(y / GRID) * GRID);
    }

    private static boolean runsForward(Connection connection) {
        if (connection.getFrom() instanceof WaterMachine && connection.getTo() instanceof Waterworks) {
            // All water stays on the left of the machines, so that it crosses no electrical link.
            return false;
        }
        if (connection.getFrom() instanceof Bus bus && connection.getTo() instanceof Device device) {
            return !feeds(device, bus);
        }
        return !(connection.getFrom() instanceof Device device && connection.getTo() instanceof Bus bus)
                || feeds(device, bus);
    }

    /** Whether the device belongs to the left of the bus. The DC side of a converter is its left. */
    private static boolean feeds(Device device, Bus bus) {
        if (device instanceof Converter converter) {
            boolean alike =
                    converter.getKind() == ConverterKind.AC_LINK || converter.getKind() == ConverterKind.DC_LINK;
            return alike ? Wiring.buses(converter).indexOf(bus) > 0 : bus.getCurrent() == Current.AC;
        }
        return !(device instanceof Load || (device instanceof Battery && bus.getCurrent() == Current.AC));
    }
}
