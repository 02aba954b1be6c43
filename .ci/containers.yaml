duration: 4s
switches: [東京]
hosts: [São Paulo, 1.10]
links:
  - {between: [São Paulo, 東京], rate: 5000cps}
  - {between: [東京, 1.10], rate: 2500cps, capacity: 2000cps, delay: 2ms}
sessions:
  - {name: s, from: São Paulo, to: 1.10, count: 2}
