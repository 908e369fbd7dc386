package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Usage;
import org.headwater.hybrid.plant.Assembly;
import org.headwater.model.Elements;
import org.headwater.model.device.Node;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.study.result.Column;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Table;

/** What each device and connection did, over a year and at every step. */
final class DeviceTables {
    private DeviceTables() {}

    static List<Column> names(List<Account> accounts) {
        return List.of(
                new Column.Text(
                        "id",
                        "Id",
                        accounts.stream()
                                .map(account -> account.device().getId())
                                .toList()),
                new Column.Text(
                        "device",
                        "Device",
                        accounts.stream()
                                .map(account -> Elements.label(account.device()))
                                .toList()));
    }

    static Table energy(Outcome outcome) {
        List<Account> accounts = active(outcome);
        List<Column> columns = new ArrayList<>(names(accounts));
        columns.add(numbers(
                "output_kwh",
                "Output",
                "kWh",
                accounts,
                account -> account.usage().givenKwh()
                        + (account.role() instanceof Role.Link ? account.usage().takenKwh() : 0)));
        columns.add(numbers(
                "input_kwh",
                "Input",
                "kWh",
                accounts,
                account -> account.role() instanceof Role.Link link
                        ? (account.usage().givenKwh() + account.usage().takenKwh()) / link.efficiency()
                        : account.usage().takenKwh()));
        columns.add(numbers(
                "peak_kw",
                "Peak",
                "kW",
                accounts,
                account -> Arrays.stream(outcome.trajectory().powerKw(account.part()))
                        .map(Math::abs)
                        .max()
                        .orElse(0)));
        columns.add(numbers(
                "running_hours",
                "Running",
                "h",
                accounts,
                account -> account.role() instanceof Role.Generator
                        ? account.usage().runningHours()
                        : Double.NaN));
        columns.add(numbers(
                "fuel_litres",
                "Fuel",
                "L",
                accounts,
                account -> account.role() instanceof Role.Generator
                        ? account.usage().litres(account.role())
                        : Double.NaN));
        columns.add(numbers(
                "cycles",
                "Cycles",
                "",
                accounts,
                account -> account.role() instanceof Role.Storage store
                        ? account.usage().cycles(store.capacityKwh())
                        : Double.NaN));
        return new Table("devices", "A year of each device", columns);
    }

    private static List<Account> active(Outcome outcome) {
        return outcome.accounts().stream()
                .filter(account -> !(account.role() instanceof Role.Passive))
                .toList();
    }

    private static <T> Column numbers(String key, String label, String unit, List<T> rows, ToDoubleFunction<T> value) {
        return new Column.Numeric(
                key, label, unit, rows.stream().mapToDouble(value).toArray());
    }

    /** Diagrams draw their links from this table. */
    static Table connections(Outcome outcome) {
        List<Connection> connections = outcome.assembly().system().getConnections().stream()
                .filter(link -> link.getFrom() instanceof Bus || link.getTo() instanceof Bus)
                .toList();
        return new Table(
                "connections",
                "A year of each connection",
                List.of(
                        new Column.Text(
                                "id",
                                "Id",
                                connections.stream().map(Connection::getId).toList()),
                        new Column.Text(
                                "from",
                                "From",
                                connections.stream()
                                        .map(connection -> Elements.label(connection.getFrom()))
                                        .toList()),
                        new Column.Text(
                                "to",
                                "To",
                                connections.stream()
                                        .map(connection -> Elements.label(connection.getTo()))
                                        .toList()),
                        numbers(
                                "forward_kwh",
                                "Forward",
                                "kWh",
                                connections,
                                connection -> carriedKwh(outcome, connection, connection.getTo())),
                        numbers(
                                "reverse_kwh",
                                "Reverse",
                                "kWh",
                                connections,
                                connection -> carriedKwh(outcome, connection, connection.getFrom()))));
    }

    private static double carriedKwh(Outcome outcome, Connection connection, Node towards) {
        Assembly assembly = outcome.assembly();
        Node away = towards == connection.getTo() ? connection.getFrom() : connection.getTo();
        if (away instanceof Bus && towards instanceof Bus) {
            Usage wire = Usage.of(
                    assembly.plant().parts().get(assembly.members().indexOf(connection)),
                    outcome.trajectory(),
                    assembly.period());
            return towards == connection.getTo() ? wire.givenKwh() : wire.takenKwh();
        }
        boolean intoBus = towards instanceof Bus;
        Account account = outcome.accounts().stream()
                .filter(each -> each.device() == (intoBus ? away : towards))
                .findFirst()
                .orElse(null);
        if (account == null) {
            return 0;
        }
        if (!(account.role() instanceof Role.Link link)) {
            return intoBus ? account.usage().givenKwh() : account.usage().takenKwh();
        }
        boolean atFarEnd = assembly.buses().get(account.part().far().bus()) == (intoBus ? towards : away);
        double deliveredKwh = atFarEnd == intoBus
                ? account.usage().givenKwh()
                : account.usage().takenKwh();
        return intoBus ? deliveredKwh : deliveredKwh / link.efficiency();
    }

    static Table steps(Outcome outcome, List<Flow> flows) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column.Time("time", "Time", outcome.timeline()),
                new Column.Numeric("demand_kw", "Demand", "kW", Flow.demandKw(outcome))));
        flows.forEach(flow -> columns.add(new Column.Numeric(flow.key() + "_kw", flow.label(), "kW", flow.powerKw())));
        Set<String> taken = new HashSet<>();
        for (Account account : active(outcome)) {
            String key = "device_" + Keys.of(account.device().getId());
            // Ids such as "pvRoof" and "pv-roof" make the same key.
            key += taken.add(key) ? "" : "_" + account.part().index();
            String label = Elements.label(account.device());
            columns.add(new Column.Numeric(
                    key + "_kw", label, "kW", outcome.trajectory().powerKw(account.part())));
            if (account.role() instanceof Role.Storage || account.role() instanceof Role.DeferrableDemand) {
                columns.add(new Column.Numeric(
                        key + "_stored_kwh",
                        label + ", stored",
                        "kWh",
                        outcome.trajectory().storedKwh(account.part())));
            }
        }
        return new Table("steps", "Every step", columns);
    }
}
