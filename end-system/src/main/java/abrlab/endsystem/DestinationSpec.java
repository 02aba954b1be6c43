package abrlab.endsystem;

import abrlab.config.Section;
import abrlab.config.Shape;
import abrlab.config.Yaml;
import abrlab.control.Flow;
import abrlab.runtime.spec.Names;
import abrlab.switching.port.CircuitEnd;
import abrlab.switching.port.ControlSpec;
import java.util.Optional;
import java.util.function.Function;

/** One destination of a host's file. It needs {@code nrm} to weigh its feedback on the host's own link. */
public record DestinationSpec(String name, CircuitEnd circuit, int nrm) {
    static final Shape SHAPE = Shape.of("a destination", "name", "circuit", "nrm");

    static Optional<DestinationSpec> read(Section section, Names names, Function<String, CircuitEnd> ends) {
        Optional<String> name = section.required("name", names::define);
        Optional<CircuitEnd> circuit = section.required("circuit", ends);
        int nrm = ControlSpec.readNrm(section);
        return name.flatMap(found -> circuit.map(end -> new DestinationSpec(found, end, nrm)));
    }

    Yaml write() {
        Yaml yaml = Yaml.inline().put("name", name).put("circuit", circuit.toString());
        return nrm == Flow.DEFAULT_NRM ? yaml : yaml.put("nrm", nrm);
    }
}
