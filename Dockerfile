# The full image has the compiler that SQLite's addon may need.
FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp && npm install --prefix /opt/parapet /tmp/parapet-*.tgz

FROM node:20-bookworm-slim
COPY --from=build /opt/parapet /opt/parapet
RUN install -d -o node -g node -m 700 /data /keys
USER node
ENV PARAPET_HOST=0.0.0.0 PARAPET_DATA_DIR=/data PARAPET_KEY_FILE=/keys/key
VOLUME ["/data", "/keys"]
EXPOSE 7470
ENTRYPOINT ["/opt/parapet/node_modules/.bin/parapet"]
CMD ["serve"]
