package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Passive;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.water.Scheme;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.Waterworks;
import org.headwater.model.meta.Values;
import org.headwater.model.meta.Waterway;
import org.headwater.model.project.Element;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.jspecify.annotations.Nullable;

/** Every form that each part takes in some design, worked out once, so that a design is only a pick among them. */
final class Variants {
    private static final long MOST_VALUES_KEPT = 100_000_000;

    /** A part with its prices. The schemes are those of the whole system, for a part of one. */
    private record Variant(Part part, Prices prices, List<Scheme> schemes) {}

    /** @param prices by part */
    record Design(Plant plant, List<Prices> prices) {}

    /** The services that working out a part's forms needs. */
    record Maker(Assembler assembler, Validator validator) {
        /** Tries each value on the model behind {@code drawn}, which must be a copy. */
        Variants of(Space space, Assembly drawn) throws InputException {
            return Variants.of(space, drawn, assembler, validator);
        }
    }

    private final Space space;
    private final Assembly drawn;
    /** By part: the axes that bear on it. The parts of the schemes share theirs. */
    private final int[][] axesOfPart;

    private final List<List<Variant>> ofPart;

    /** Its variants hold the schemes; -1 if there are none. */
    private final int firstWaterPart;

    private Variants(Space space, Assembly drawn, int[][] axesOfPart, List<List<Variant>> ofPart) {
        this.space = space;
        this.drawn = drawn;
        this.axesOfPart = axesOfPart;
        this.ofPart = ofPart;
        firstWaterPart = drawn.members().indexOf(firstWaterworks(drawn));
    }

    private static Variants of(Space space, Assembly drawn, Assembler assembler, Validator validator)
            throws InputException {
        int[][] axesOfPart = drawn.members().stream()
                .map(member -> axesOf(member, space, drawn))
                .toArray(int[][]::new);
        List<List<Variant>> ofPart = new ArrayList<>();
        for (int part = 0; part < axesOfPart.length; part++) {
            Element member = drawn.members().get(part);
            int[] axes = axesOfPart[part];
            long count = Arrays.stream(axes).mapToLong(space::length).reduce(1, (first, second) -> first * second);
            if (count * (double) drawn.timeline().steps() > MOST_VALUES_KEPT) {
                throw Elements.fault(
                        member,
                        "its choices give " + count
                                + " forms of it, which is more than fit in memory; use fewer values");
            }
            List<Variant> variants = new ArrayList<>();
            for (int variant = 0; variant < count; variant++) {
                drawn.inputs().context().progress("Working out " + Elements.label(member), 0);
                long design = design(space, axes, variant);
                if (axes.length == 0) {
                    variants.add(new Variant(
                            drawn.plant().parts().get(part),
                            Prices.of(member),
                            drawn.plant().schemes()));
                } else if (space.isLeftOut(design, member.getId())) {
                    variants.add(new Variant(new Passive(part), Prices.NONE, List.of()));
                } else {
                    set(space, drawn, axes, design, validator);
                    List<Scheme> schemes = member == firstWaterworks(drawn)
                            ? Scheme.all(Waterway.all(drawn.system()), drawn.inputs(), drawn.members()::indexOf)
                            : List.of();
                    variants.add(new Variant(
                            assembler.part(part, (Device) member, drawn.inputs()), Prices.of(member), schemes));
                }
            }
            ofPart.add(variants);
        }
        return new Variants(space, drawn, axesOfPart, ofPart);
    }

    private static int[] axesOf(Element member, Space space, Assembly drawn) {
        return IntStream.range(0, space.axes().size())
                .filter(axis -> {
                    Element varied = device(space.axes().get(axis), drawn);
                    return varied == member || (varied instanceof Waterworks && member instanceof Waterworks);
                })
                .toArray();
    }

    private static Device device(Axis axis, Assembly drawn) {
        return drawn.system().getDevices().stream()
                .filter(device -> device.getId().equals(axis.deviceId()))
                .findFirst()
                .orElseThrow();
    }

    private static @Nullable Element firstWaterworks(Assembly drawn) {
        return drawn.members().stream()
                .filter(Waterworks.class::isInstance)
                .findFirst()
                .orElse(null);
    }

    private static long design(Space space, int[] axes, int variant) {
        long design = 0;
        for (int i = axes.length - 1, rest = variant; i >= 0; rest /= space.length(axes[i--])) {
            design = space.with(design, axes[i], rest % space.length(axes[i]));
        }
        return design;
    }

    private static void set(Space space, Assembly drawn, int[] axes, long design, Validator validator)
            throws InputException {
        List<String> values = new ArrayList<>();
        for (int index : axes) {
            Axis axis = space.axes().get(index);
            axis.set(device(axis, drawn), space.index(design, index));
            values.add(axis.feature().getName() + " " + Values.text(device(axis, drawn), axis.feature()));
        }
        if (Arrays.stream(axes).allMatch(axis -> space.axes().get(axis).isSize())) {
            return;
        }
        for (Problem problem : validator.validate(Elements.project(drawn.system()))) {
            if (problem.isError()
                    && problem.element() instanceof Device device
                    && drawn.members().contains(device)) {
                throw Elements.fault(device, "with " + String.join(" and ", values) + ", " + problem.message());
            }
        }
    }

    /** With every part changed, as a sensitivity case or a weather year does. */
    Variants changed(UnaryOperator<Part> change) {
        return new Variants(
                space,
                drawn,
                axesOfPart,
                ofPart.stream()
                        .map(variants -> variants.stream()
                                .map(each -> new Variant(change.apply(each.part()), each.prices(), each.schemes()))
                                .toList())
                        .toList());
    }

    /** With no forms but those of one design. */
    Variants only(long design) {
        return new Variants(
                space,
                drawn,
                new int[ofPart.size()][0],
                pick(design).stream().map(List::of).toList());
    }

    Assembly drawn() {
        return drawn;
    }

    List<Part> everyForm() {
        return ofPart.stream().flatMap(List::stream).map(Variant::part).toList();
    }

    private List<Variant> pick(long design) {
        List<Variant> picked = new ArrayList<>(ofPart.size());
        for (int part = 0; part < axesOfPart.length; part++) {
            int variant = 0;
            for (int axis : axesOfPart[part]) {
                variant = variant * space.length(axis) + space.index(design, axis);
            }
            picked.add(ofPart.get(part).get(variant));
        }
        return picked;
    }

    Design of(long design) {
        List<Variant> picked = pick(design);
        List<Part> parts = new ArrayList<>(picked.size());
        List<Prices> prices = new ArrayList<>(picked.size());
        for (Variant variant : picked) {
            parts.add(variant.part());
            prices.add(variant.prices());
        }
        return new Design(
                drawn.plant()
                        .withParts(
                                parts,
                                firstWaterPart < 0
                                        ? List.of()
                                        : picked.get(firstWaterPart).schemes()),
                prices);
    }
}
