package abrlab.endsystem;

import abrlab.switching.port.Port;

/** Where a source or a destination puts its cells: one flow of one port. */
record Outlet(Port port, int circuit, int flow) {
    void send(byte[] cell, int offset, long now) {
        port.enqueue(flow, cell, offset, now);
    }
}
