openapi: 3.1.0
paths:
  /orders:
    get:
      parameters: [{ name: page, in: query, schema: { type: integer, default: 1 } }]
      responses:
        200:
          content:
            application/json:
              schema:
                type: object
                required: [count, results]
                properties:
                  count: { type: integer }
                  results: { type: array, items: { $ref: '#/components/schemas/Order' } }
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [customer], properties: { customer: { type: string, minLength: 1 } } }
      responses:
        201: { content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } } }
        422:
          content:
            application/json:
              schema:
                type: object
                required: [errors]
                properties: { errors: { type: object, additionalProperties: { type: string } } }
  /orders/{id}:
    get:
      parameters: [{ name: id, in: path, schema: { type: integer } }]
      responses:
        200: { content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } } }
components:
  schemas:
    Order:
      type: object
      required: [id, customer, email, status, total, placed_at, lines, address]
      properties:
        id: { type: integer }
        customer: { type: string }
        email: { type: string, format: email }
        status: { type: string, enum: [open, paid, shipped] }
        total: { type: string, format: decimal, pattern: '^-?\d{0,8}(?:\.\d{0,2})?$' }
        placed_at: { type: string, format: date-time }
        note: { type: string }
        address:
          type: object
          properties: { street: { type: string }, city: { type: string }, country: { type: string } }
        lines:
          type: array
          items:
            type: object
            properties: { sku: { type: string }, name: { type: string }, quantity: { type: integer } }
