package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.plan.PriceConflicts;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;

/**
 * Everything in a plant but its store, worked out into the {@link Options} of each step. It does not depend on the size
 * of the store, so the designs of a sizing can share it.
 */
final class Surroundings {
    // The ways that a flow may go within one option.
    private static final int EITHER = 0;
    private static final int INWARD = 1;
    private static final int OUTWARD = 2;

    private final Problem problem;
    private final Plant plant;
    private final int root;
    private final Tree.Branch[] branches;
    private final double reachKw;
    private final Sources sources;
    private final Market[] markets;
    private final PriceConflicts conflicts;
    private final MeritOrder[] orders;
    private final Options options;
    private final double unlimitedKw;
    private final double[] takenKw;

    /** Storage first, then each branch, then each site's trade. Inward is towards the store. */
    private final int[] directions;

    private final int[] undecided;

    /** @param reachKw the most power that any store here may take or give */
    Surroundings(Problem problem, int root, Tree.Branch[] branches, double reachKw) {
        this.problem = problem;
        this.root = root;
        this.branches = branches;
        this.reachKw = reachKw;
        plant = problem.plant();
        sources = new Sources(problem, branches);
        markets = plant.parts(Market.class).toArray(Market[]::new);
        conflicts = new PriceConflicts(plant);
        orders = new MeritOrder[plant.nodes().size()];
        int capacity = sources.count()
                + markets.length
                + 2 * plant.parts(Converter.class).size();
        Arrays.setAll(orders, node -> new MeritOrder(capacity));
        options = new Options(plant.steps(), sources.count());
        takenKw = new double[sources.count()];
        directions = new int[1 + branches.length + orders.length];
        undecided = new int[directions.length];
        double totalKw = reachKw;
        double efficiency = 1;
        for (Part part : plant.parts()) {
            totalKw += part.kind() == Part.Kind.STORAGE ? 0 : part.largestKw();
            efficiency *= part instanceof Converter converter ? converter.efficiency() : 1;
        }
        unlimitedKw = 2 * totalKw / efficiency;
    }

    /** Works out every step. */
    Surroundings fill(ReserveNeeds reserve, Runnable checkpoint) {
        int modes = 1 << problem.committedGenerators().size();
        for (int step = 0; step < plant.steps(); step++) {
            if (step % 1024 == 0) {
                checkpoint.run();
            }
            int choices = listUndecided(step);
            for (int running = 0; running < modes; running++) {
                double reserveKw = reserve.fromStoreKw(step, running);
                for (int choice = 0; choice < 1 << choices && reserveKw <= reachKw; choice++) {
                    for (int i = 0; i < choices; i++) {
                        directions[undecided[i]] = (choice >> i & 1) == 0 ? INWARD : OUTWARD;
                    }
                    addOption(step, running, reserveKw);
                }
            }
            options.endStep(step);
        }
        return this;
    }

    private int listUndecided(int step) {
        Arrays.fill(directions, EITHER);
        int count = 0;
        boolean negative = conflicts.hasNegativePrice(step);
        if (negative || (problem.policy().forbidsAnything() && markets.length > 0)) {
            undecided[count++] = 0;
        }
        for (int i = 0; negative && i < branches.length; i++) {
            if (branches[i].canWaste() && !leadsToLake(branches[i])) {
                undecided[count++] = 1 + i;
            }
        }
        for (int site = 0; site < orders.length; site++) {
            if (conflicts.sellsDearerThanItBuys(site, step)) {
                undecided[count++] = 1 + branches.length + site;
            }
        }
        return count;
    }

    /** A lake also gains from its river, so there it is the pumps and turbines that charge and discharge. */
    private boolean leadsToLake(Tree.Branch branch) {
        return branch.parent() == root && plant.nodes().get(root) == Carrier.WATER;
    }

    private void addOption(int step, int running, double reserveKw) {
        Arrays.fill(takenKw, 0);
        for (MeritOrder order : orders) {
            order.clear();
        }
        double cost = sources.offerOwn(step, running, orders);
        for (int i = 0; i < markets.length; i++) {
            cost += offerTrade(i, step);
        }
        for (int i = 0; i < branches.length; i++) {
            cost += passUp(branches[i], leadsToLake(branches[i]) ? directions[0] : directions[1 + i], step);
        }
        int direction = plant.nodes().get(root) == Carrier.WATER ? EITHER : directions[0];
        cost += orders[root].takeUpTo(direction == INWARD ? 0 : -reachKw, takenKw);
        options.add(orders[root], direction == OUTWARD ? 0 : reachKw, cost, takenKw, running, reserveKw);
    }

    /** It starts by selling all that it may, so the first offer is to sell less. Returns the cost of that start. */
    private double offerTrade(int i, int step) {
        Market market = markets[i];
        int trade = directions[1 + branches.length + conflicts.site(market.node())];
        boolean mayBuy = trade != OUTWARD && (problem.policy().mayChargeFromGrid() || directions[0] == OUTWARD);
        boolean maySell = trade != INWARD && (problem.policy().maySellToGrid() || directions[0] == INWARD);
        double soldKw = maySell ? least(market.exportLimitKw(), unlimitedKw) : 0;
        MeritOrder order = orders[market.node()];
        int source = sources.ofMarket(i);
        order.startKw -= soldKw;
        takenKw[source] = -soldKw;
        order.add(market.exportPricePerKwh()[step], soldKw, source, 1);
        order.add(market.importPricePerKwh()[step], mayBuy ? least(market.importLimitKw(), unlimitedKw) : 0, source, 1);
        return -soldKw * market.exportPricePerKwh()[step];
    }

    /** Returns the cost of what a node must give itself, since its parent cannot send more. */
    private double passUp(Tree.Branch branch, int direction, int step) {
        MeritOrder child = orders[branch.node()];
        MeritOrder parent = orders[branch.parent()];
        Tree.Arc[] down = branch.down();
        int downArcs = direction == INWARD ? 0 : down.length;
        double edgeKw = 0;
        for (int i = 0; i < downArcs; i++) {
            edgeKw -= downLimitKw(down[i], step);
        }
        double cost = child.takeUpTo(edgeKw, takenKw);
        double lastPrice = Double.NEGATIVE_INFINITY;
        for (int i = downArcs - 1; i >= 0; i--) {
            double nextKw = i == 0 ? 0 : edgeKw + downLimitKw(down[i], step);
            parent.startKw -= positive(nextKw - most(edgeKw, child.startKw)) / down[i].efficiency();
            lastPrice = child.passOn(edgeKw, nextKw, 1 / down[i].efficiency(), lastPrice, parent);
            edgeKw = nextKw;
        }
        for (int i = 0; direction != OUTWARD && i < branch.up().length; i++) {
            Tree.Arc arc = branch.up()[i];
            double nextKw = edgeKw + arc.limitKw(step) / arc.efficiency();
            lastPrice = child.passOn(edgeKw, nextKw, arc.efficiency(), lastPrice, parent);
            edgeKw = nextKw;
        }
        return cost;
    }

    /** No node can draw more than its own parts and every market together could take. */
    private double downLimitKw(Tree.Arc arc, int step) {
        return least(arc.limitKw(step), unlimitedKw * (1 + markets.length));
    }

    /** Whether it also holds for another problem, whose store alone may differ. */
    boolean serves(Problem other, Store store) {
        List<Part> parts = other.plant().parts();
        return store.node() == root
                && store.largestKw() <= reachKw
                && !other.needsReserve()
                && other.policy().equals(problem.policy())
                && other.scale().shortagePerKwh() == problem.scale().shortagePerKwh()
                && parts.size() == plant.parts().size()
                && parts.stream()
                        .allMatch(part -> part.index() == store.index()
                                || part == plant.parts().get(part.index()));
    }

    Options options() {
        return options;
    }

    Sources sources() {
        return sources;
    }
}
