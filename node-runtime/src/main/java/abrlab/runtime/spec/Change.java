package abrlab.runtime.spec;

import abrlab.config.RateText;
import abrlab.config.Yaml;
import java.util.Optional;

/** Something that is done to one node. A file's events and the admin API write it the same way. */
public sealed interface Change {
    /** Adds this change's keys to an event. */
    Yaml write(Yaml event);

    /** Starts a source, at the demand that it last had unless one is given. */
    record Start(String source, Optional<Double> demandCps) implements Change {
        @Override
        public Yaml write(Yaml event) {
            event.put("start", source);
            demandCps.ifPresent(cps -> event.put("demand", RateText.write(cps)));
            return event;
        }
    }

    record Stop(String source) implements Change {
        @Override
        public Yaml write(Yaml event) {
            return event.put("stop", source);
        }
    }

    record Demand(String source, double cps) implements Change {
        @Override
        public Yaml write(Yaml event) {
            return event.put("session", source).put("demand", RateText.write(cps));
        }
    }

    record Link(String port, LinkUpdate update) implements Change {
        @Override
        public Yaml write(Yaml event) {
            return update.down()
                    .map(down -> event.put(down ? "down" : "up", port))
                    .orElseGet(() -> update.write(event.put("port", port)));
        }
    }
}
