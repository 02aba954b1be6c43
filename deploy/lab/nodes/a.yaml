format: 1
name: a
admin: "0.0.0.0:9100"
tick: 1.2ms
repeat: 60s
seed: 1
algorithm: charny
round_trip_bound: 131.066668ms
trm: 100ms
timeout: 1.31066668s
ports:
  - {name: west, listen: "0.0.0.0:10000", peer: 'west:10000', rate: 10000cps}
  - {name: b, listen: "0.0.0.0:10001", peer: 'b:10001', rate: 7500cps, capacity: 6000cps, delay: 5ms}
circuits:
  - {from: west 1/32, to: b 1/32}
  - {from: west 1/33, to: b 1/33}
  - {from: b 1/34, to: west 1/34}
events:
  - {at: 40s, port: b, capacity: 3000cps}
