# Untried: no Docker engine has run this. Put your settings in .env, then: docker compose up -d --build
services:
  bot:
    build: .
    env_file:
      # Compose would otherwise take a password's $ for a variable. This needs Compose 2.30.
      - path: .env
        format: raw
    environment:
      # Without a token the bot would run its playground, which nobody can reach from outside the container.
      DISCORD_TOKEN: ${DISCORD_TOKEN:?set it in .env}
      WEB_HOST: 0.0.0.0
      WEB_PORT: "8080"
    ports:
      # For an HTTPS proxy on the host. Nothing listens without PUBLIC_URL.
      - 127.0.0.1:${WEB_PORT:-8080}:8080
    volumes:
      - data:/srv/hexasort/data
      - backups:/srv/hexasort/backups
    restart: unless-stopped
    stop_grace_period: 15s
    logging:
      driver: local

  # HTTPS for the web page. It runs only if .env has COMPOSE_PROFILES=https: see docs/operations.md.
  caddy:
    profiles: [https]
    image: caddy:2
    environment:
      # This cannot be a required variable: Compose would ask for it even while the profile is off.
      HTTPS_DOMAIN: ${HTTPS_DOMAIN:-localhost}
      BOT_ADDRESS: bot:8080
    ports:
      - 80:80
      - 443:443
      - 443:443/udp
    volumes:
      - ./assets/hosting/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    restart: unless-stopped
    logging:
      driver: local

volumes:
  data:
  backups:
  certificates:
