openapi: 3.0.3
info: { title: Shop, version: '1' }
servers: [{ url: / }]
paths:
  /orders/:
    get:
      parameters:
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
components:
  schemas:
    Order:
      type: object
      required: [id, sku]
      properties:
        id: { type: integer, readOnly: true }
        sku: { type: string }
