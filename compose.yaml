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
      # For your HTTPS proxy. Nothing listens without PUBLIC_URL.
      - 127.0.0.1:${WEB_PORT:-8080}:8080
    volumes:
      - data:/srv/hexasort/data
      - backups:/srv/hexasort/backups
    restart: unless-stopped
    stop_grace_period: 15s
    logging:
      driver: local

volumes:
  data:
  backups:
