# Untried: no Docker engine has built this. test/installed runs the same steps without one.
FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --omit=dev

FROM node:24-bookworm-slim
# For names in scripts other than Latin and Cyrillic.
RUN apt-get update && apt-get install -y --no-install-recommends fontconfig fonts-noto-core fonts-wqy-microhei && rm -r /var/lib/apt/lists
COPY --from=build /app/package.json /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/bin /app/bin
COPY --from=build /app/assets /app/assets
COPY --from=build /app/prisma /app/prisma
COPY --from=build /app/dist /app/dist
RUN ln -s /app/bin/hexasort.js /usr/local/bin/hexasort
RUN install -d -o node -g node -m 700 /srv/hexasort/data /srv/hexasort/backups

USER node
WORKDIR /srv/hexasort
VOLUME /srv/hexasort/data /srv/hexasort/backups
ENV NODE_ENV=production HEALTH_PORT=9464 WEB_HOST=0.0.0.0
# Otherwise glibc keeps freed memory for each thread. It reads these only as the process starts.
ENV MALLOC_ARENA_MAX=1 MALLOC_TRIM_THRESHOLD_=1048576 MALLOC_MMAP_THRESHOLD_=1048576
EXPOSE 8080
HEALTHCHECK --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.HEALTH_PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["hexasort"]
CMD ["start"]
