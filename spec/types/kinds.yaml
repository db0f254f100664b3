openapi: 3.1.0
info: { title: Kinds, version: '1' }
paths:
  /chat:
    post:
      responses:
        200:
          description: An answer, whole or as events
          content:
            application/json: { schema: { type: object, required: [text], properties: { text: { type: string } } } }
            text/event-stream: { schema: { type: object, required: [delta], properties: { delta: { type: string } } } }
  /photos:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              properties:
                file:
                  oneOf: [{ type: string, format: binary }, { type: array, items: { type: string, format: binary } }]
      responses: { 204: { description: Stored } }
  /notes:
    put:
      requestBody: { required: true, content: { text/plain: { schema: { type: string } } } }
      responses: { 204: { description: Stored } }
  /sites:
    get:
      parameters:
        - { name: name, in: query, schema: { type: string } }
        - { name: since, in: query, schema: { type: string } }
      responses: { 204: { description: None } }
    delete:
      responses: { 204: { description: Gone } }
  /Calls.json:
    get:
      responses: { 200: { description: All, content: { application/json: { schema: { type: number } } } } }
  /Calls/{Sid}.json:
    get:
      parameters: [{ name: Sid, in: path, required: true, schema: { type: string } }]
      responses: { 200: { description: One, content: { application/json: { schema: { type: boolean } } } } }
