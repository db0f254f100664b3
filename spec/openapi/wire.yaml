openapi: 3.0.3
info: { title: Wire, version: '1' }
servers:
  - url: https://{region}.api.test/v1/
    variables: { region: { default: eu } }
x-shared:
  ok: &ok { responses: { 204: { description: Done } } }
  list: &list { type: array, items: { type: string } }
  point: &point { type: object, properties: { x: { type: number }, y: { type: number } } }
paths:
  /users:
    post:
      operationId: createUser
      requestBody:
        required: true
        content:
          application/xml: { schema: { type: string } }
          application/json: { schema: { $ref: '#/components/schemas/User' } }
      responses:
        201:
          description: The user
          content:
            text/csv: { schema: { type: string } }
            application/json: { schema: { $ref: '#/components/schemas/User' } }
  /merge:
    patch: { <<: *ok, requestBody: { content: { application/merge-patch+json: { schema: *point } } } }
  /either:
    patch:
      <<: *ok
      requestBody:
        content:
          application/merge-patch+json: { schema: *point }
          application/json-patch+json: { schema: { type: array, items: { type: object } } }
  /form:
    post:
      <<: *ok
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: { properties: { tags: *list, ids: *list, at: *point, meta: *point } }
            encoding: { ids: { explode: false }, at: { style: deepObject } }
  /upload:
    post:
      <<: *ok
      requestBody:
        content:
          multipart/form-data:
            schema: { properties: { title: { type: string }, at: *point, file: { type: string, format: binary } } }
            encoding: { file: { contentType: image/png } }
  /note:
    put: { <<: *ok, requestBody: { content: { text/markdown: { schema: { type: string } } } } }
  /image:
    put: { <<: *ok, requestBody: { content: { image/png: { schema: { type: string, format: binary } } } } }
  /search:
    get:
      <<: *ok
      parameters:
        - { name: repeat, in: query, schema: *list }
        - { name: comma, in: query, explode: false, schema: *list }
        - { name: space, in: query, style: spaceDelimited, schema: *list }
        - { name: pipe, in: query, style: pipeDelimited, schema: *list }
        - { name: deep, in: query, style: deepObject, schema: *point }
        - { name: spread, in: query, schema: *point }
        - { name: pairs, in: query, explode: false, schema: *point }
        - { name: filter, in: query, content: { application/json: { schema: *point } } }
        - { name: link, in: query, allowReserved: true, schema: { type: string } }
  /sites/: { get: *ok }
  /sites/{id}/: { get: *ok }
  /sites/all: { get: *ok }
  /both: { get: *ok }
  /both/: { get: *ok }
  /chat?beta=true: { post: *ok }
  /bucket: { get: *ok }
  /bucket?acl: { get: *ok }
  /Calls.json: { get: *ok }
  /Calls/{Sid}.json: { get: *ok }
  /feed: { get: *ok }
  /feed.json: { get: *ok }
  /files/{+path}: { get: *ok }
  /v1/{name}:cancel:
    post:
      <<: *ok
      parameters: [{ name: name, in: path, required: true, schema: { type: string, pattern: '^projects/[^/]+$' } }]
  /map/{at}:
    get: { <<: *ok, parameters: [{ name: at, in: path, required: true, style: matrix, schema: { type: number } }] }
  /private:
    get:
      <<: *ok
      parameters: [{ name: X-Tenant, in: header, required: true, schema: { type: string } }]
components:
  schemas:
    User:
      description: Zoë's kind of user.
      type: object
      required: [id, name, password, role]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        password: { type: string, writeOnly: true }
        role: { enum: [member, admin], default: member }
        note: { type: string, nullable: true }
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }]
      discriminator: { propertyName: kind, mapping: { cat: '#/components/schemas/Cat' } }
      required: [kind]
      properties: { kind: { type: string } }
    Cat:
      { allOf: [{ $ref: '#/components/schemas/Pet' }, { required: [lives], properties: { lives: { type: integer } } }] }
    Dog: { required: [barks], properties: { barks: { const: true } } }
    Json: { anyOf: [{ type: [string, 'null'] }, { type: array, items: { $ref: '#/components/schemas/Json' } }] }
    Pair: { type: array, prefixItems: [{ type: string }, { type: number }] }
    Free: { type: object }
    Counts: { additionalProperties: { type: integer } }
