package abrlab.endsystem;

import abrlab.config.RateText;
import abrlab.config.Scalars;
import abrlab.config.Section;
import abrlab.config.Shape;
import abrlab.config.Yaml;
import abrlab.switching.port.CircuitEnd;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One source of a host's file.
 *
 * @param pcrCps the peak rate, where that is not the rate of the source's own port
 */
public record SourceSpec(String name, CircuitEnd circuit, Optional<Double> pcrCps, Traffic traffic) {
    static final Shape SHAPE = new Shape(
            "a source",
            Stream.concat(Stream.of("name", "circuit", "pcr"), Traffic.KEYS.stream())
                    .toList());

    static Optional<SourceSpec> read(Section section, Function<String, CircuitEnd> ends) {
        Optional<String> name = section.required("name", Scalars::name);
        Optional<CircuitEnd> circuit = section.required("circuit", ends);
        Optional<Double> pcr = section.optional("pcr", RateText::positiveCps);
        Traffic traffic = Traffic.read(section);
        return name.flatMap(found -> circuit.map(end -> new SourceSpec(found, end, pcr, traffic)));
    }

    Yaml write() {
        Yaml yaml = Yaml.inline().put("name", name).put("circuit", circuit.toString());
        pcrCps.ifPresent(cps -> yaml.put("pcr", RateText.write(cps)));
        traffic.write(yaml);
        return yaml;
    }
}
