// The baseline for virtual time: ten constant-rate flows of 53-byte packets over a chain of four links.
// Prints the packet-hops per second of wall time. Unlike abrlab, ns-3 also runs UDP and IP on each hop.
#include <chrono>
#include <iostream>

#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/internet-module.h"
#include "ns3/point-to-point-module.h"

using namespace ns3;

int main() {
    const int links = 4, flows = 10, packetBytes = 53, packetsPerSecond = 10000;
    NodeContainer nodes(links + 1);
    InternetStackHelper().Install(nodes);
    PointToPointHelper link;
    link.SetDeviceAttribute("DataRate", StringValue("155Mbps"));
    link.SetChannelAttribute("Delay", StringValue("1ms"));
    Ipv4AddressHelper addresses("10.0.0.0", "255.255.255.0");
    Ipv4Address last;
    for (int i = 0; i < links; i++) {
        last = addresses.Assign(link.Install(nodes.Get(i), nodes.Get(i + 1))).GetAddress(1);
        addresses.NewNetwork();
    }
    Ipv4GlobalRoutingHelper::PopulateRoutingTables();

    ApplicationContainer sinks;
    for (int flow = 0; flow < flows; flow++) {
        InetSocketAddress to(last, 5000 + flow);
        OnOffHelper source("ns3::UdpSocketFactory", to);
        source.SetConstantRate(DataRate(8 * packetBytes * packetsPerSecond), packetBytes);
        source.Install(nodes.Get(0)).Start(MicroSeconds(10 * flow));
        sinks.Add(PacketSinkHelper("ns3::UdpSocketFactory", to).Install(nodes.Get(links)));
    }

    Simulator::Stop(Seconds(2));
    auto start = std::chrono::steady_clock::now();
    Simulator::Run();
    std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
    double delivered = 0;
    for (int flow = 0; flow < flows; flow++) delivered += DynamicCast<PacketSink>(sinks.Get(flow))->GetTotalRx() / packetBytes;
    std::cout << std::fixed << delivered * links / wall.count() << '\n';
    Simulator::Destroy();
}
