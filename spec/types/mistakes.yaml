openapi: 3.1.0
info: { title: Tasks, version: '1' }
paths:
  /tasks:
    get:
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: after, in: query, schema: { type: string } }
        - { name: ids, in: query, schema: { type: array, items: { type: integer } } }
      responses:
        '200':
          description: A page
          content: { application/json: { schema: { $ref: '#/components/schemas/TaskPage' } } }
    post:
      requestBody: &task
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Task' } } }
      responses: &answers
        '200':
          description: The task
          content: { application/json: { schema: { $ref: '#/components/schemas/Task' } } }
  /tasks/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get: { responses: *answers }
    patch: { requestBody: *task, responses: *answers }
    delete: { responses: { '204': { description: Gone } } }
  /tags/{name}:
    parameters: [{ name: name, in: path, required: true, schema: { type: string } }]
    get: { responses: *answers }
components:
  schemas:
    Task: { type: object, required: [title], properties: { title: { type: string } } }
    TaskPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Task' } }
        next: { type: string }
