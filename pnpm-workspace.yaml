packages:
  - packages/*

# Every dependency ships ready to run, so no install script is needed.
ignoredBuiltDependencies:
  - esbuild
  - tesseract.js

catalog:
  "@embedpdf/pdfium": ^2.15.1
  "@fastify/multipart": ^10.1.9
  "@fastify/rate-limit": ^11.3.0
  "@fastify/swagger": ^9.9.5
  "@modelcontextprotocol/sdk": ^1.32.3
  "@tesseract.js-data/eng": 1.0.0
  "@tesseract.js-data/fra": ^1.0.0
  "@types/papaparse": ^5.3.16
  "@types/pg": ^8.15.0
  "@types/picomatch": ^4.0.2
  "@types/yauzl": ^3.4.0
  bullmq: ^6.7.12
  chardet: ^2.2.0
  chokidar: ^6.0.1
  commander: ^14.0.3
  entities: ^7.0.1
  fastify: ^5.12.10
  github-slugger: ^2.0.0
  htmlparser2: ^12.0.0
  iconv-lite: ^0.7.3
  import-meta-resolve: ^4.2.0
  libsql: ^0.5.29
  marked: ^18.4.2
  numfmt: ^4.1.5
  openai: ^6.0.0
  papaparse: ^5.7.2
  pdfjs-dist: 5.6.205
  pg: ^8.23.1
  picomatch: ^4.0.7
  porter2: 1.1.0
  prom-client: ^15.1.3
  saxes: ^6.0.0
  sharp: ^0.35.6
  sqlite-vec: ^0.1.9
  # Exact, since its version decides the output, and since @citable/ocr drives its worker script directly.
  tesseract.js: 7.0.0
  yaml: ^2.9.1
  yauzl: ^3.4.0
  zod: ^4.6.7
