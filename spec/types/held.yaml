openapi: 3.1.0
paths:
  /tags:
    get:
      parameters:
        - { name: filter, in: query, style: deepObject, schema: { $ref: '#/components/schemas/Tagged' } }
      responses:
        200: { content: { application/json: { schema: { $ref: '#/components/schemas/Tagged' } } } }
    post:
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Tagged' } } }
  /search:
    get:
      requestBody:
        required: true
        content: { application/json: { schema: { properties: { text: { type: string } } } } }
  /csv:
    get:
      responses: { 200: { content: { text/csv: { schema: { type: string, format: binary } } } } }
  /bill:
    get:
      responses: { 200: { content: { application/json: { schema: { type: string, format: binary } } } } }
  /users/:id:
    get:
      parameters: [{ name: id, in: path, schema: { type: integer } }]
      responses: { 200: { content: { application/json: { schema: { $ref: '#/components/schemas/用户' } } } } }
components:
  schemas:
    用户: { properties: { id: { type: integer } } }
    Tagged:
      type: object
      required: [tags]
      properties:
        tags: { type: array, items: { type: string } }
        meta: { type: object }
        size: { anyOf: [{ type: string }, { enum: [small] }] }
        labels: { type: object, additionalProperties: { type: string } }
        rows: { type: array, items: { $ref: '#/components/schemas/Tagged' } }
