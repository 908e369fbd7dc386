package org.headwater.hybrid.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.lanes.Layout;
import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.Equipment;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.system.EnergySystem;

/** All the designs of a sizing. A design is a number, with one digit for each axis; the last axis counts fastest. */
final class Space {
    private final List<Axis> axes;
    private final long[] strides;
    private final long size;

    /** @throws ArithmeticException if the designs cannot be counted */
    Space(List<Axis> axes) {
        this.axes = axes;
        strides = new long[axes.size()];
        long count = 1;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            strides[axis] = count;
            count = Math.multiplyExact(count, length(axis));
        }
        size = count;
    }

    /** Demands and renewables count slowest, so that neighbouring designs share them. */
    static Space of(Sizing sizing, Assembly drawn) throws InputException {
        List<Axis> flows = new ArrayList<>();
        List<Axis> others = new ArrayList<>();
        for (Choice choice : sizing.getChoices()) {
            int part = drawn.members().indexOf(choice.getDevice());
            if (part < 0) {
                throw Elements.fault(
                        choice, "its device \"" + choice.getDevice().getId() + "\" is not connected");
            }
            (Layout.isFixedFlow(drawn.plant().parts().get(part)) ? flows : others).add(Axis.of(choice));
        }
        flows.addAll(others);
        if (flows.size() > 60
                || flows.stream()
                                .mapToDouble(axis -> Math.log10(axis.values().length))
                                .sum()
                        > 18) {
            throw Elements.fault(sizing, "its choices give more designs than can be counted; vary fewer attributes");
        }
        return new Space(flows);
    }

    /** The same axes with other values. */
    Space withValues(IntFunction<double[]> ofAxis) {
        return new Space(IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).withValues(ofAxis.apply(axis)))
                .toList());
    }

    /** The design that has these values, by axis. */
    long design(double[] values) {
        long design = 0;
        for (int axis = 0; axis < values.length; axis++) {
            design = with(design, axis, axes.get(axis).indexOf(values[axis]));
        }
        return design;
    }

    List<Axis> axes() {
        return axes;
    }

    long size() {
        return size;
    }

    int length(int axis) {
        return axes.get(axis).values().length;
    }

    int index(long design, int axis) {
        return (int) (design / strides[axis] % length(axis));
    }

    long with(long design, int axis, int index) {
        return design + (index - index(design, axis)) * strides[axis];
    }

    /** The one number for all designs that differ only in the attributes of a device that they leave out. */
    long canonical(long design) {
        long same = design;
        for (int axis = 0; axis < strides.length; axis++) {
            if (axes.get(axis).isLeftOut(index(design, axis))) {
                for (int other = 0; other < strides.length; other++) {
                    same = axes.get(other).deviceId().equals(axes.get(axis).deviceId()) ? with(same, other, 0) : same;
                }
            }
        }
        return same;
    }

    /** A bit for each axis on which the design does without its device. */
    long architecture(long design) {
        long absent = 0;
        for (int axis = 0; axis < strides.length; axis++) {
            absent |= axes.get(axis).isAbsent(index(design, axis)) ? 1L << axis : 0;
        }
        return absent;
    }

    /** Writes a design to the devices of that id. Equipment that it leaves out gets no size; anything else is disconnected. */
    Element apply(Project project, long design) throws InputException {
        Map<String, Element> elements = Contents.byId(project);
        for (Axis axis : axes) {
            if (!(elements.get(axis.deviceId()) instanceof Device device)
                    || !device.eClass().getEAllStructuralFeatures().contains(axis.feature())) {
                throw Elements.fault(
                        project, "it no longer has the device \"" + axis.deviceId() + "\"; run the study again");
            }
        }
        EnergySystem system = (EnergySystem)
                requireNonNull(elements.get(axes.get(0).deviceId())).eContainer();
        for (int i = 0; i < strides.length; i++) {
            Axis axis = axes.get(i);
            if (!isLeftOut(design, axis.deviceId())) {
                axis.set((Device) requireNonNull(elements.get(axis.deviceId())), index(design, i));
            } else {
                leaveOut(system, (Device) requireNonNull(elements.get(axis.deviceId())));
            }
        }
        return system;
    }

    boolean isLeftOut(long design, String deviceId) {
        return IntStream.range(0, strides.length)
                .anyMatch(axis -> axes.get(axis).deviceId().equals(deviceId)
                        && axes.get(axis).isLeftOut(index(design, axis)));
    }

    private static void leaveOut(EnergySystem system, Device device) {
        Optional<EStructuralFeature> size = Meta.size(device.eClass());
        if (device instanceof Equipment && size.isPresent()) {
            device.eSet(size.get(), Values.parse(size.get(), "0", Map.of()));
        } else {
            system.getConnections()
                    .removeIf(connection -> connection.getFrom() == device || connection.getTo() == device);
        }
    }
}
