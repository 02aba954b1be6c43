package abrlab.lab.run;

import abrlab.lab.plan.Plan;
import java.util.List;
import java.util.Optional;

/** Provides a plan's nodes as separate processes. Closing it ends exactly those that it started. */
public interface Launcher extends AutoCloseable {
    /** Returns once every node answers, with a client for each in the order of the plan. */
    List<NodeClient> launch(Plan plan);

    /** Whether the nodes took free ports, and so must be told where their peers are. */
    boolean needsIntroductions();

    /** What is known of why a node has stopped answering. */
    default Optional<String> postMortem(int node) {
        return Optional.empty();
    }

    @Override
    void close();
}
