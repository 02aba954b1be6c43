format: 1
name: b
admin: "0.0.0.0:9100"
tick: 1.2ms
repeat: 60s
seed: 1
algorithm: charny
round_trip_bound: 131.066668ms
trm: 100ms
timeout: 1.31066668s
ports:
  - {name: middle, listen: "0.0.0.0:10000", peer: 'middle:10000', rate: 10000cps}
  - {name: a, listen: "0.0.0.0:10001", peer: 'a:10001', rate: 7500cps, capacity: 6000cps, delay: 5ms}
  - {name: c, listen: "0.0.0.0:10002", peer: 'c:10001', rate: 5000cps, capacity: 4000cps, delay: 10ms}
circuits:
  - {from: a 1/32, to: c 1/32}
  - {from: a 1/33, to: middle 1/32}
  - {from: middle 1/33, to: c 1/33}
  - {from: middle 1/34, to: c 1/34}
  - {from: c 1/35, to: a 1/34}
events:
  - {at: 40s, port: a, capacity: 3000cps}
