# The habits of real backends' documents. Each part says whose it is.
openapi: 3.2.0
info: { title: Habits, version: '1' }
servers: [{ url: https://api.test }]
security: [{ user: [] }]
x-shared:
  none: &none { 204: { description: Done } }
  task: &task { schema: { $ref: '#/components/schemas/Task' } }
  tasks: &tasks { 200: { description: A task, content: { application/json: *task } } }
  id: &id { name: id, in: path, required: true, schema: { type: string } }
  texts: &texts { type: array, items: { type: string } }
  photo: &photo { schema: { $ref: '#/components/schemas/Photo' } }
paths:
  # FastAPI
  /tasks:
    get:
      tags: [tasks]
      summary: List tasks
      description: The newest come first.
      parameters:
        - { name: author, in: query, schema: { anyOf: [{ type: integer }, { type: 'null' }] } }
        - { name: note, in: query, allowEmptyValue: true, schema: { type: [string, 'null'] } }
        - { name: status, in: query, schema: { $ref: '#/components/schemas/Status' } }
        - { name: day, in: query, schema: { type: string, format: date } }
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - { name: page, in: query, schema: { type: integer } }
      responses:
        200:
          description: A page
          content:
            application/json:
              schema:
                required: [results, more]
                properties:
                  { results: { type: array, items: { $ref: '#/components/schemas/Task' } }, more: { type: boolean } }
    post:
      tags: [tasks]
      summary: Create a task
      description: "It starts open. */ \n@deprecated is only a word here, \u2028 and so is @see."
      requestBody:
        { required: true, content: { application/json: { schema: { $ref: '#/components/schemas/TaskIn' } } } }
      responses:
        201: { description: The task, content: { application/json: *task } }
        422:
          { description: Invalid, content: { application/json: { schema: { $ref: '#/components/schemas/Invalid' } } } }
        5XX: { description: Down, content: { text/plain: { schema: { type: string } } } }
    query:
      requestBody: { content: { application/json: { schema: { properties: { text: { type: string } } } } } }
      responses: *tasks
  /tasks/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
    get: { tags: [tasks], summary: Read a task, responses: *tasks }
    delete: { tags: [tasks], summary: Remove a task, deprecated: true, responses: *none }
    additionalOperations: { COPY: { responses: *tasks } }
  /old: { get: { summary: The old list, deprecated: true, responses: *none } }
  /login:
    post:
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { required: [username], properties: { username: { type: string }, stay: { type: boolean } } }
      responses: *none
  /upload:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              required: [file]
              properties: { file: { type: string, contentMediaType: application/octet-stream }, note: { type: string } }
            encoding: { note: { contentType: application/json } }
      responses: *none
  /feed:
    get:
      responses:
        200:
          description: Events
          content:
            text/event-stream:
              itemSchema:
                properties: { data: { type: string, contentSchema: { $ref: '#/components/schemas/Task' } } }
  /export:
    get:
      responses:
        200:
          { description: Lines, content: { application/jsonl: { itemSchema: { $ref: '#/components/schemas/Task' } } } }
  # ASP.NET
  /api/Items:
    post:
      requestBody: { content: { application/json: *task, text/json: *task, application/*+json: *task } }
      responses: { 200: { description: OK, content: { text/plain: *task, application/json: *task, text/json: *task } } }
  # springdoc
  /report:
    get: { responses: { 200: { description: OK, content: { '*/*': { schema: { type: string, format: byte } } } } } }
  /pets:
    post:
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
      responses: { 200: { description: OK, content: { '*/*': { schema: { $ref: '#/components/schemas/Pet' } } } } }
  # NestJS
  /unsaid: { get: { responses: { 200: { description: '' } } } }
  /flags/{on}:
    get:
      parameters: [{ name: 'on', in: path, required: true, schema: { type: boolean } }]
      responses: { 200: { description: '', content: { application/json: { schema: { type: boolean } } } } }
  # Django REST framework
  /pdf:
    get:
      {
        responses:
          { 200: { description: '', content: { application/pdf: { schema: { type: string, format: binary } } } } },
      }
  /photos:
    post:
      requestBody:
        content: { application/json: *photo, application/x-www-form-urlencoded: *photo, multipart/form-data: *photo }
      responses: *none
  # Box
  /files/{id}: { get: { parameters: [*id], responses: *tasks } }
  /files/{id}#link:
    get: { parameters: [*id, { name: fields, in: query, required: true, schema: { type: string } }], responses: *tasks }
  /files/{id}/content:
    put:
      parameters: [*id]
      requestBody: { content: { image/png: { schema: { type: string, format: binary } } } }
      responses: *none
  /users/me: { get: { responses: *none } }
  /users/{id}/posts: { get: { parameters: [*id], responses: *tasks } }
  /batch/{ids}:
    get:
      security: [{ key: [] }, { app: [] }]
      parameters:
        - { name: ids, in: path, required: true, schema: { type: array, items: { type: integer } } }
        - { name: X-Mode, in: header, schema: { type: string, enum: [fast, slow] } }
        - { name: X-Tags, in: header, schema: *texts }
        - { name: session, in: cookie, schema: { type: string } }
      responses: *none
  /map/{at}:
    get:
      parameters:
        - {
            name: at,
            in: path,
            required: true,
            style: matrix,
            explode: true,
            schema: { properties: { x: { type: number } } },
          }
      responses: *none
  # OpenAI
  /chat:
    post:
      requestBody:
        content:
          application/json:
            schema:
              properties:
                stream: { type: boolean }
                voice: { anyOf: [{ type: string }, { type: string, enum: [alloy, echo] }] }
      responses:
        200: { description: OK, content: { application/json: *task, text/event-stream: { schema: { type: number } } } }
components:
  securitySchemes:
    user: { type: http, scheme: bearer }
    key: { type: apiKey, in: query, name: k }
    app: { type: oauth2, flows: { clientCredentials: { tokenUrl: /token, scopes: {} } } }
  schemas:
    Status: { type: string, enum: [open, done] }
    TaskIn:
      required: [title]
      properties:
        title: { type: string }
        status: { $ref: '#/components/schemas/Status', default: open }
        due: { anyOf: [{ type: string, format: date-time, description: When it must be done. }, { type: 'null' }] }
        day: { type: string, format: date }
        size: { type: integer, format: int64 }
    Task:
      required: [id, title]
      properties: { id: { type: integer, format: int64 }, title: { type: string }, rank: { type: number, default: 0 } }
    Invalid: { required: [field], properties: { field: { type: string } } }
    Photo: { properties: { title: { type: string }, image: { type: string, format: binary } } }
    Pet:
      required: [kind]
      properties: { kind: { type: string }, name: { type: string } }
      discriminator: { propertyName: kind, mapping: { cat: '#/components/schemas/Cat', dog: Dog } }
    Cat:
      { allOf: [{ $ref: '#/components/schemas/Pet' }, { required: [lives], properties: { lives: { type: integer } } }] }
    Dog: { allOf: [{ $ref: '#/components/schemas/Pet' }, { properties: { barks: { type: boolean } } }] }
    Date: { properties: { year: { type: integer } } }
    page.Result[Date]: { type: array, items: { $ref: '#/components/schemas/Date' } }
