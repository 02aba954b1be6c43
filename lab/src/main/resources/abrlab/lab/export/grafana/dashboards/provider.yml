apiVersion: 1
providers:
  - name: abrlab
    type: file
    options: {path: /etc/grafana/provisioning/dashboards}
