# Written by 'abrlab export --to compose'. See docs/deployment.md.
services:
  a:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [switch, /etc/abrlab/nodes/a.yaml]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
    ports: ["127.0.0.1:9101:9100"]
  b:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [switch, /etc/abrlab/nodes/b.yaml]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
    ports: ["127.0.0.1:9102:9100"]
  c:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [switch, /etc/abrlab/nodes/c.yaml]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
    ports: ["127.0.0.1:9103:9100"]
  west:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [host, /etc/abrlab/nodes/west.yaml]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
    ports: ["127.0.0.1:9104:9100"]
  middle:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [host, /etc/abrlab/nodes/middle.yaml]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
    ports: ["127.0.0.1:9105:9100"]
  east:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [host, /etc/abrlab/nodes/east.yaml]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
    ports: ["127.0.0.1:9106:9100"]
  optimum:
    build: {context: ., dockerfile: deploy/Dockerfile, args: [BUILD_IMAGE, RUNTIME_IMAGE]}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    command: [optimum, /etc/abrlab/nodes/optimum.json]
    volumes: ['./deploy/lab/nodes:/etc/abrlab/nodes:ro', 'token:/var/lib/abrlab']
  prometheus:
    image: ${PROMETHEUS_IMAGE:-prom/prometheus:v3.5.0}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    ports: ["127.0.0.1:9090:9090"]
    healthcheck: {test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:9090/-/healthy'], interval: 5s, start_period: 60s}
    volumes: ['./deploy/lab/prometheus:/etc/prometheus:ro']
  grafana:
    image: ${GRAFANA_IMAGE:-grafana/grafana:12.1.0}
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    ports: ["127.0.0.1:3000:3000"]
    healthcheck: {test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:3000/api/health'], interval: 5s, start_period: 60s}
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: 'true'
      GF_AUTH_DISABLE_LOGIN_FORM: 'true'
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: 'true'
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/provisioning/dashboards/abrlab.json
    volumes: ['./deploy/lab/grafana:/etc/grafana/provisioning:ro']
volumes:
  token: {}
