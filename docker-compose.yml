# The production form on one machine. Put the secrets in .env first: see docs/deployment.md.
name: fieldproof

x-fieldproof: &fieldproof
  build: .
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: 3000
    WORKER_HEALTH_PORT: 3001
    DATABASE_URL: postgres://fieldproof:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/fieldproof
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
    APP_SECRET: ${APP_SECRET:?set it in .env}
    PUBLIC_URL: ${PUBLIC_URL:?set it in .env}
  # For a key that is a file: VONAGE_PRIVATE_KEY_PATH=/run/keys/vonage.key
  volumes: ['./keys:/run/keys:ro']
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  stop_grace_period: 35s

x-after-migration: &after-migration
  migrate: { condition: service_completed_successfully }
  redis: { condition: service_healthy }

x-probe: &probe
  interval: 10s
  # A check answers within 5 s, and Node has to start first.
  timeout: 8s
  retries: 5
  start_period: 30s

services:
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: fieldproof
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      <<: *probe
      # Over TCP: during its first start the server answers on its socket before it is ready.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=fieldproof]

  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    command:
      - --appendonly
      - 'yes'
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?set it in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes: ['redis:/data']
    healthcheck:
      <<: *probe
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

  migrate:
    <<: *fieldproof
    command: [migrate]
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  api:
    <<: *fieldproof
    command: [api]
    restart: unless-stopped
    depends_on: *after-migration
    # Loopback only: a proxy on this machine adds HTTPS.
    ports: ['127.0.0.1:${PORT:-3000}:3000']
    healthcheck:
      <<: *probe
      test:
        - CMD
        - node
        - -e
        - fetch('http://127.0.0.1:3000/ready').then(({ ok }) => process.exit(+!ok))

  worker:
    <<: *fieldproof
    command: [worker]
    restart: unless-stopped
    depends_on: *after-migration
    healthcheck:
      <<: *probe
      test:
        - CMD
        - node
        - -e
        - fetch('http://127.0.0.1:3001/health').then(({ ok }) => process.exit(+!ok))

volumes:
  postgres:
  redis:
