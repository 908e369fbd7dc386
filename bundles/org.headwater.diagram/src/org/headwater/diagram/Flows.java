package org.headwater.diagram;

import java.util.HashMap;
import java.util.Map;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;

/**
 * The yearly energy along each connection, from a result's table {@code connections}.
 *
 * @param byId forward and then reverse kWh
 */
public record Flows(Map<String, double[]> byId, double largestKwh) {
    public static final Flows NONE = new Flows(Map.of(), 0);

    public static Flows of(Result result) {
        Table table = result.table("connections").orElse(null);
        if (table == null
                || table.column("reverse_kwh").isEmpty()
                || !(table.column("id").orElse(null) instanceof Column.Text ids)) {
            return NONE;
        }
        Map<String, double[]> byId = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            byId.put(
                    ids.values().get(row),
                    new double[] {table.numbers("forward_kwh")[row], table.numbers("reverse_kwh")[row]});
        }
        return new Flows(
                byId,
                byId.values().stream()
                        .mapToDouble(both -> Math.max(both[0], both[1]))
                        .max()
                        .orElse(0));
    }
}
