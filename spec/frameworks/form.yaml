openapi: 3.1.0
paths:
  /orders:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, email, lines, address]
              properties:
                id: { type: integer, readOnly: true }
                email: { type: string, format: email }
                lines:
                  type: array
                  items: { type: object, required: [count], properties: { count: { type: integer, minimum: 1 } } }
                address:
                  type: object
                  required: [zip_code]
                  properties: { zip_code: { type: string, minLength: 5 } }
      responses: { 204: {} }
