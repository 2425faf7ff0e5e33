# From the project's root: docker build --file deploy/Dockerfile --tag sonoteca .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects server --also-make package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl ffmpeg \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --home-dir /archive sonoteca \
    && install --directory --owner sonoteca /archive
COPY --from=build /source/server/target/sonoteca.jar /opt/sonoteca/lib/
COPY deploy/bin/sonoteca /opt/sonoteca/bin/
ENV PATH=/opt/sonoteca/bin:$PATH SONOTECA_HOST=0.0.0.0
# The launcher prepares its quick start beside the jar, where only root may write.
RUN sonoteca --version
USER sonoteca
# Commands then find the data folder, /archive/sonoteca-data, without --data.
WORKDIR /archive
VOLUME /archive
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:8080/health"]
ENTRYPOINT ["sonoteca"]
CMD ["serve"]
