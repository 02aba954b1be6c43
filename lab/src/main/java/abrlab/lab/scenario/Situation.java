package abrlab.lab.scenario;

import abrlab.runtime.spec.Change;
import abrlab.runtime.spec.LinkSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Which sessions run, at what demand, over links of what settings: a scenario's state as its actions are applied. */
public final class Situation {
    private final boolean[] running;
    private final double[] demands;
    private final List<LinkSettings> links;

    public Situation(Scenario scenario) {
        running = new boolean[scenario.sessions().size()];
        demands = scenario.sessions().stream()
                .mapToDouble(session -> session.traffic().demandCps())
                .toArray();
        links = new ArrayList<>(
                scenario.topology().links().stream().map(Link::settings).toList());
    }

    public void apply(Action action) {
        if (action instanceof Action.OnLink link) {
            links.set(link.link(), link.update().applyTo(links.get(link.link())));
        } else if (action instanceof Action.OnSource source) {
            apply(source.session(), source.change());
        }
    }

    public boolean isRunning(int session) {
        return running[session];
    }

    public double demandCps(int session) {
        return demands[session];
    }

    /** By link number. */
    public List<LinkSettings> links() {
        return Collections.unmodifiableList(links);
    }

    private void apply(int session, Change change) {
        if (change instanceof Change.Start start) {
            running[session] = true;
            demands[session] = start.demandCps().orElse(demands[session]);
        } else if (change instanceof Change.Stop) {
            running[session] = false;
        } else if (change instanceof Change.Demand demand) {
            demands[session] = demand.cps();
        }
    }
}
