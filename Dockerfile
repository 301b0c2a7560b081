FROM node:24-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN npm run bundle
RUN npm install --prefix /native "sharp@$(node -p "require('./package.json').dependencies.sharp")"

# The bundle holds every library but sharp, which is native. The embedded database is left out: set DATABASE_URL.
FROM node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
WORKDIR /opt/fieldproof
COPY --from=build /src/package.json ./
COPY --from=build /src/bin ./bin
COPY --from=build /src/dist ./dist
COPY --from=build /native/node_modules ./node_modules
RUN ln -s /opt/fieldproof/bin/fieldproof.js /usr/local/bin/fieldproof
USER node
EXPOSE 3000
ENTRYPOINT ["fieldproof"]
CMD ["start"]
