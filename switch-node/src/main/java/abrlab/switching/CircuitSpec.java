package abrlab.switching;

import abrlab.config.Section;
import abrlab.config.Shape;
import abrlab.config.Yaml;
import abrlab.control.Flow;
import abrlab.switching.port.CircuitEnd;
import abrlab.switching.port.ControlSpec;
import java.util.Optional;
import java.util.function.Function;

/** A connection through a switch. Cells may cross it both ways. */
public record CircuitSpec(CircuitEnd from, CircuitEnd to, int nrm) {
    static final Shape SHAPE = Shape.of("a circuit", "from", "to", "nrm");

    static Optional<CircuitSpec> read(Section section, Function<String, CircuitEnd> ends) {
        Optional<CircuitEnd> from = section.required("from", ends);
        Optional<CircuitEnd> to = section.required("to", ends);
        int nrm = ControlSpec.readNrm(section);
        return from.flatMap(start -> to.map(end -> new CircuitSpec(start, end, nrm)));
    }

    Yaml write() {
        Yaml yaml = Yaml.inline().put("from", from.toString()).put("to", to.toString());
        return nrm == Flow.DEFAULT_NRM ? yaml : yaml.put("nrm", nrm);
    }
}
