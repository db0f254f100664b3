# The habits of huma, Hono, oRPC and TypeSpec in one document. version-2.ts is its contract.
openapi: 3.2.0
servers: [{ url: 'http://127.0.0.1:1' }]
paths:
  /pets:
    get:
      parameters:
        - { name: state, in: query, required: true, schema: { $ref: '#/components/schemas/State' } }
      responses:
        200:
          headers: { x-total: { required: true, schema: { type: integer } } }
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Pet' } }
              examples:
                none: { value: [] }
                one: { value: [{ kind: dog, name: Rex, bark: woof }] }
    post:
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } }
      responses: { 204: {} }
  /orders:
    post:
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } }
      responses:
        201: { content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } } }
  /visits:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, required: [day], properties: { day: { type: string, format: date } } }
      responses: { 204: {} }
  /shape:
    get:
      responses:
        200: { content: { application/json: { schema: { $ref: '#/components/schemas/Shape' } } } }
  /odd:
    get:
      responses:
        200:
          content:
            application/json:
              schema:
                type: Object
                required: [floor, labels]
                properties:
                  floor: { oneOf: [{ type: string }, { type: integer }, { nullable: true }] }
                  labels: { type: object, unevaluatedProperties: { type: string } }
  /photo:
    get:
      responses:
        200: { content: { image/png: { schema: { contentMediaType: image/png } } } }
  /rows:
    get:
      responses:
        200:
          content:
            application/x-ndjson: { schema: { type: array, items: { $ref: '#/components/schemas/Square' } } }
  /feed:
    get:
      responses:
        200:
          content:
            text/event-stream:
              schema:
                type: array
                items:
                  oneOf:
                    - type: object
                      required: [event, data]
                      properties:
                        event: { const: joined }
                        data: { type: object, required: [user], properties: { user: { type: string } } }
                        id: { type: integer }
                    - type: object
                      required: [event, data]
                      properties: { event: { const: left }, data: { type: integer } }
  /chat:
    get:
      responses:
        200:
          content:
            text/event-stream:
              itemSchema:
                type: object
                required: [data]
                properties: { event: { type: string }, data: { type: string } }
                oneOf:
                  - properties:
                      event: { const: word }
                      data: { contentMediaType: application/json, contentSchema: { type: string } }
                  - properties:
                      event: { const: usage }
                      data: { contentMediaType: application/json, contentSchema: { type: integer } }
                  - properties: { data: { const: '[DONE]' } }
components:
  schemas:
    State: { type: string, enum: [here, away] }
    Pet:
      type: object
      required: [kind, name]
      properties: { kind: { type: string }, name: { type: string } }
      discriminator:
        propertyName: kind
        mapping: { cat: '#/components/schemas/Cat', dog: '#/components/schemas/Dog' }
    Cat:
      allOf: [{ $ref: '#/components/schemas/Pet' }]
      required: [lives]
      properties: { lives: { type: integer } }
    Dog:
      allOf: [{ $ref: '#/components/schemas/Pet' }]
      required: [bark]
      properties: { bark: { type: string } }
    Shape:
      oneOf: [{ $ref: '#/components/schemas/Square' }, { $ref: '#/components/schemas/Circle' }]
      discriminator: { propertyName: is }
    Square:
      type: object
      required: [is, side]
      properties: { is: { type: string }, side: { type: number } }
    Circle:
      type: object
      required: [is, radius]
      properties: { is: { type: string }, radius: { type: number } }
    Order:
      type: object
      required: [id, count, size]
      properties:
        id: { type: integer, readOnly: true }
        count: { type: integer, minimum: 1 }
        size: { type: string, enum: [small, large], default: small }
