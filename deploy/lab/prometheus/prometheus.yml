global: {scrape_interval: 2s, evaluation_interval: 5s}
rule_files: [alerts.yml]
scrape_configs:
  - job_name: nodes
    static_configs:
      - {targets: ['a:9100', 'b:9100', 'c:9100', 'west:9100', 'middle:9100', 'east:9100']}
  - job_name: optimum
    static_configs:
      - {targets: ['optimum:9100']}
