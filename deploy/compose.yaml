# Sonoteca with PostgreSQL. Put DATABASE_PASSWORD=…, of letters and digits, in a file .env beside this one.
services:
  sonoteca:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      SONOTECA_DATABASE: jdbc:postgresql://database/sonoteca?user=sonoteca&password=${DATABASE_PASSWORD:?}
      SONOTECA_BASE_URL: ${BASE_URL:-http://localhost:8080}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - archive:/archive
    depends_on:
      database:
        condition: service_healthy
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: sonoteca
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --locale=C --encoding=UTF8
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, sonoteca]
      interval: 5s
    restart: unless-stopped

volumes:
  archive:
  database:
