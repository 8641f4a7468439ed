packages:
  - packages/*
  - packages/formats/*
  - packages/internal/*

# Every dependency ships ready to run, so no install script is needed.
ignoredBuiltDependencies:
  - esbuild
  - tesseract.js

# A library that decides chunks is not listed here. Its package names an exact version, which handlers report.
catalog:
  "@fastify/multipart": ^10.1.9
  "@fastify/rate-limit": ^11.3.0
  "@fastify/swagger": ^9.9.5
  "@modelcontextprotocol/sdk": ^1.32.3
  "@orama/stemmers": 3.1.18
  "@orama/stopwords": 3.1.18
  "@tesseract.js-data/fra": ^1.0.0
  "@types/papaparse": ^5.3.16
  "@types/pg": ^8.15.0
  "@types/picomatch": ^4.0.2
  "@types/yauzl": ^3.4.0
  bullmq: ^6.7.12
  chokidar: ^6.0.1
  commander: ^14.0.3
  fastify: ^5.12.10
  ignore: ^7.0.18
  import-meta-resolve: ^4.2.0
  libsql: ^0.5.29
  openai: ^6.0.0
  pg: ^8.23.1
  picomatch: ^4.0.7
  porter2: 1.1.0
  prom-client: ^15.1.3
  sharp: ^0.35.6
  sqlite-vec: ^0.1.9
  zod: ^4.6.7
