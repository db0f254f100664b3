openapi: 3.1.0
info: { title: Shop, version: '1' }
components:
  parameters:
    id: { name: id, in: path, required: true, schema: { type: integer } }
  responses:
    user: { description: '', content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
    number: { description: '', content: { application/json: { schema: { type: number } } } }
    flag: { description: '', content: { application/json: { schema: { type: boolean } } } }
    text: { description: '', content: { text/plain: { schema: { type: string } } } }
    none: { description: '' }
  schemas:
    User:
      type: object
      required: [id, first_name]
      properties:
        id: { type: integer }
        first_name: { type: string }
        user_meta: { type: object, properties: { line_1: { type: string }, zip_code: { type: string } } }
    NewUser:
      type: object
      required: [first_name]
      properties: { first_name: { type: string }, tags: { type: array, items: { type: string } } }
    Order: { type: object, required: [total], properties: { total: { type: number } } }
    Tree:
      {
        type: object,
        required: [leaf_size],
        properties: { leaf_size: { type: number }, child: { $ref: '#/components/schemas/Tree' } },
      }
    Problem: { type: object, required: [title], properties: { title: { type: string } } }
paths:
  /users:
    get:
      parameters:
        - { name: role, in: query, schema: { enum: [admin, guest] } }
        - { name: per_page, in: query, schema: { type: integer } }
      responses:
        200:
          {
            description: '',
            content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/User' } } } },
          }
    post:
      requestBody:
        { required: true, content: { application/json: { schema: { $ref: '#/components/schemas/NewUser' } } } }
      responses: { 201: { $ref: '#/components/responses/user' } }
  /users/me:
    get: { responses: { 200: { $ref: '#/components/responses/flag' } } }
  /users/{id}:
    parameters: [$ref: '#/components/parameters/id']
    get:
      responses:
        200: { $ref: '#/components/responses/user' }
        404:
          {
            description: '',
            content: { application/problem+json: { schema: { $ref: '#/components/schemas/Problem' } } },
          }
        5XX: { $ref: '#/components/responses/text' }
    delete: { responses: { 204: { $ref: '#/components/responses/none' } } }
  /users/{id}/past_orders:
    parameters: [$ref: '#/components/parameters/id']
    get:
      responses:
        200:
          {
            description: '',
            content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Order' } } } },
          }
        204: { $ref: '#/components/responses/none' }
  /u/{a}:
    get:
      parameters: [{ name: a, in: path, required: true, schema: { type: integer } }]
      responses: { 200: { $ref: '#/components/responses/number' } }
  /u/{b}:
    post:
      parameters: [{ name: b, in: path, required: true, schema: { type: integer } }]
      responses: { 200: { $ref: '#/components/responses/flag' } }
  /search:
    get:
      parameters: [{ name: q, in: query, required: true, schema: { type: string } }]
      responses: { 200: { $ref: '#/components/responses/number' } }
  /tree:
    get:
      {
        responses:
          {
            200: { description: '', content: { application/json: { schema: { $ref: '#/components/schemas/Tree' } } } },
          },
      }
  /book/{id}.json:
    get:
      parameters: [$ref: '#/components/parameters/id', { name: lang, in: query, schema: { type: string } }]
      responses: { 200: { $ref: '#/components/responses/flag' } }
  /grid/{x},{y}:
    get:
      parameters:
        - { name: x, in: path, required: true, schema: { type: integer } }
        - { name: y, in: path, required: true, schema: { type: integer } }
      responses: { 200: { $ref: '#/components/responses/number' } }
  /login:
    post:
      requestBody:
        required: true
        content:
          {
            application/x-www-form-urlencoded:
              { schema: { type: object, required: [user], properties: { user: { type: string } } } },
          }
      responses: { 200: { $ref: '#/components/responses/text' } }
  /files:
    post:
      requestBody:
        required: true
        content:
          {
            multipart/form-data:
              { schema: { type: object, required: [file], properties: { file: { type: string, format: binary } } } },
          }
      responses: { 200: { description: '', content: { image/png: { schema: { type: string, format: binary } } } } }
    get: { responses: { default: { $ref: '#/components/responses/flag' } } }
  /files/get:
    get: { responses: { 200: { $ref: '#/components/responses/number' } } }
  /files/delete:
    post: { responses: { 200: { $ref: '#/components/responses/number' } } }
  /files/name:
    get: { responses: { 200: { $ref: '#/components/responses/text' } } }
  /files/length:
    get: { responses: { 200: { $ref: '#/components/responses/number' } } }
  /files/then:
    get: { responses: { 200: { $ref: '#/components/responses/number' } } }
  /feed:
    get:
      {
        responses:
          {
            200:
              {
                description: '',
                content: { application/x-ndjson: { schema: { $ref: '#/components/schemas/Order' } } },
              },
          },
      }
