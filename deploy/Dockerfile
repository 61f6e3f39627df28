# From the repository's root: docker build -f deploy/Dockerfile -t batchpipeline:0.1.0 .
FROM mcr.microsoft.com/dotnet/sdk:10.0.401 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/BatchPipeline.Cli --use-current-runtime --no-self-contained -p:PublishReadyToRun=true --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0.12
COPY --from=build /app /app
# 1654 is the base image's unprivileged user. A new volume takes its owner from this folder.
RUN install -d -o 1654 -g 1654 /data
USER 1654:1654
WORKDIR /data
ENTRYPOINT ["/app/batchpipeline"]
