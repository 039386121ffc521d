package: client
generate:
  models: true
  client: true
output-options:
  response-type-suffix: Reply # its default clashes with the spec's schema names
