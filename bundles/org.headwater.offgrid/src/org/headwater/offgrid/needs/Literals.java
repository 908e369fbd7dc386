package org.headwater.offgrid.needs;

import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.headwater.model.Decimals;
import org.headwater.model.Numbers;
import org.headwater.model.meta.Meta;
import org.headwater.offgrid.model.offgrid.OffgridPackage;

/** The figures that the metamodel keeps with the entries of its libraries. */
public final class Literals {
    private Literals() {}

    private static EEnumLiteral literal(Enumerator entry) {
        return Meta.literal(entry, OffgridPackage.eINSTANCE);
    }

    public static String label(Enumerator entry) {
        return Meta.label(literal(entry));
    }

    /** Empty if the entry has none. */
    public static String text(Enumerator entry, String key) {
        return Meta.get(literal(entry), key);
    }

    /** NaN if the entry has none. */
    public static double number(Enumerator entry, String key) {
        return text(entry, key).isEmpty() ? Double.NaN : Decimals.parse(text(entry, key));
    }

    public static Optional<double[]> numbers(Enumerator entry, String key) {
        return Optional.of(text(entry, key))
                .filter(text -> !text.isEmpty())
                .map(text -> Numbers.valueOf(text).toArray());
    }
}
