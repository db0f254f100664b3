openapi: 3.0.3
info: { title: Shop, version: '1' }
servers: [{ url: / }]
security: [{ session: [] }]
paths:
  /login:
    post:
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [password], properties: { password: { type: string } } }
      responses:
        200:
          description: A token
          content:
            application/json:
              schema: { type: object, required: [token], properties: { token: { type: string } } }
  /orders/:
    get:
      summary: List the orders, two a page
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: sku, in: query, explode: false, schema: { type: array, items: { type: string } } }
      responses:
        200:
          description: The orders
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Order' } }
    post:
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/Order' }
      responses:
        201:
          description: The new order
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        422:
          description: What is wrong with each field
          content:
            application/json:
              schema:
                type: object
                required: [errors]
                properties: { errors: { type: object, additionalProperties: { type: string } } }
components:
  securitySchemes:
    session: { type: http, scheme: bearer }
  schemas:
    Order:
      type: object
      required: [id, sku]
      properties:
        id: { type: integer, readOnly: true }
        sku: { type: string }
        status: { type: string, enum: [open, paid] }
