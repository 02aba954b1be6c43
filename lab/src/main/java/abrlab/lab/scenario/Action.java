package abrlab.lab.scenario;

import abrlab.runtime.spec.Change;
import abrlab.runtime.spec.LinkUpdate;

/** A change to a scenario's network. Sessions and links are named by their place in the scenario. */
public sealed interface Action {
    record OnSource(int session, Change change) implements Action {}

    /** Changes both directions. */
    record OnLink(int link, LinkUpdate update) implements Action {}
}
