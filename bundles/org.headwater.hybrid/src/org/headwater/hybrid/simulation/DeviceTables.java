package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Store;
import org.headwater.model.Elements;
import org.headwater.model.device.Node;
import org.headwater.model.project.Element;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.study.result.Column;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Table;

/** What each device and connection did, over a year and at every step. */
final class DeviceTables {
    private DeviceTables() {}

    private static List<Column> names(List<? extends Element> elements) {
        return List.of(
                new Column.Text(
                        "id", "Id", elements.stream().map(Element::getId).toList()),
                new Column.Text(
                        "device",
                        "Device",
                        elements.stream().map(Elements::label).toList()));
    }

    static Table energy(Outcome outcome) {
        List<Account> accounts = active(outcome);
        List<Column> columns =
                new ArrayList<>(names(accounts.stream().map(Account::device).toList()));
        columns.add(numbers(
                "output_kwh",
                "Output",
                "kWh",
                accounts,
                account -> account.usage().givenKwh()
                        + (account.part() instanceof Converter ? account.usage().takenKwh() : 0)));
        columns.add(numbers(
                "input_kwh",
                "Input",
                "kWh",
                accounts,
                account -> account.part() instanceof Converter link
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
                account -> account.part().kind() == Part.Kind.FUEL
                        ? account.usage().runningHours()
                        : Double.NaN));
        columns.add(numbers(
                "fuel_litres",
                "Fuel",
                "L",
                accounts,
                account -> account.part().kind() == Part.Kind.FUEL
                        ? account.usage().litres(account.part().rates())
                        : Double.NaN));
        columns.add(numbers(
                "cycles",
                "Cycles",
                "",
                accounts,
                account -> account.part() instanceof Store store
                        ? account.usage().cycles(store.levels().capacityKwh())
                        : Double.NaN));
        return new Table("devices", "A year of each device", columns);
    }

    private static List<Account> active(Outcome outcome) {
        return outcome.accounts().stream()
                .filter(account -> account.part().kind() != Part.Kind.NONE)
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
            Usage wire = outcome.usage().byPart().get(assembly.members().indexOf(connection));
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
        if (!(account.part() instanceof Converter link)) {
            return intoBus ? account.usage().givenKwh() : account.usage().takenKwh();
        }
        boolean atFarEnd = assembly.buses().get(link.farNode()) == (intoBus ? towards : away);
        double deliveredKwh = atFarEnd == intoBus
                ? account.usage().givenKwh()
                : account.usage().takenKwh();
        return intoBus ? deliveredKwh : deliveredKwh / link.efficiency();
    }

    static Table steps(Outcome outcome, List<Flow> flows, List<Column> prices) {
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
            if (outcome.trajectory().storedKwh(account.part()).length > 0) {
                columns.add(new Column.Numeric(
                        key + "_stored_kwh",
                        label + ", stored",
                        "kWh",
                        outcome.trajectory().storedKwh(account.part())));
            }
        }
        columns.addAll(prices);
        return new Table("steps", "Every step", columns);
    }
}
