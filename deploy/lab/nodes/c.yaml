format: 1
name: c
admin: "0.0.0.0:9100"
tick: 1.2ms
repeat: 60s
seed: 1
algorithm: charny
round_trip_bound: 131.066668ms
trm: 100ms
timeout: 1.31066668s
ports:
  - {name: east, listen: "0.0.0.0:10000", peer: 'east:10000', rate: 10000cps}
  - {name: b, listen: "0.0.0.0:10001", peer: 'b:10002', rate: 5000cps, capacity: 4000cps, delay: 10ms}
circuits:
  - {from: b 1/32, to: east 1/32}
  - {from: b 1/33, to: east 1/33}
  - {from: b 1/34, to: east 1/34}
  - {from: east 1/35, to: b 1/35}
