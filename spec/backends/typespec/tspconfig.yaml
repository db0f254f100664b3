emit: ['@typespec/openapi3']
options:
  '@typespec/openapi3':
    openapi-versions: ['3.2.0']
    emitter-output-dir: '{project-root}/../generated/typespec-document'
