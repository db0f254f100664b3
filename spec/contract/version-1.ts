// Written by `awaitpoint generate`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
import type { conform } from "awaitpoint/contract";

/** The document's schemas, for `conform` and `mock`. Each is JSON, which is parsed when it is first needed. */
export const contract: Parameters<typeof conform>[0] = {
  version: 1,
  base: "https://api.test",
  operations: [
    ["GET /tasks", '[{"path":"/tasks","replies":{"200":{"type":"application/json","json":{"required":["results","more"],"properties":{"results":{"type":"array","items":{"$ref":"Task"}},"more":{"type":"boolean"}}}}}}]'],
    ["POST /tasks", '[{"path":"/tasks","request":{"type":"application/json","json":{"$ref":"TaskIn"},"required":true},"replies":{"201":{"type":"application/json","json":{"$ref":"Task"}},"422":{"type":"application/json","json":{"$ref":"Invalid"}},"5XX":{"type":"text/plain"}}}]'],
    ["QUERY /tasks", '[{"path":"/tasks","request":{"type":"application/json","json":{"properties":{"text":{"type":"string"}}}},"replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}}]'],
    ["GET /tasks/{id}", '[{"path":"/tasks/{id}","replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}}]'],
    ["DELETE /tasks/{id}", '[{"path":"/tasks/{id}","replies":{"204":{}}}]'],
    ["COPY /tasks/{id}", '[{"path":"/tasks/{id}","replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}}]'],
    ["GET /old", '[{"path":"/old","replies":{"204":{}}}]'],
    ["POST /login", '[{"path":"/login","request":{"type":"application/x-www-form-urlencoded","required":true},"replies":{"204":{}}}]'],
    ["POST /upload", '[{"path":"/upload","request":{"type":"multipart/form-data"},"replies":{"204":{}}}]'],
    ["GET /feed", '[{"path":"/feed","replies":{"200":{"type":"text/event-stream","stream":{"type":"text/event-stream","item":{"$ref":"Task"}}}}}]'],
    ["GET /export", '[{"path":"/export","replies":{"200":{"type":"application/jsonl","stream":{"type":"application/jsonl","item":{"$ref":"Task"}}}}}]'],
    ["POST /api/Items", '[{"path":"/api/Items","request":{"type":"application/json","json":{"$ref":"Task"}},"replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}}]'],
    ["GET /report", '[{"path":"/report","replies":{"200":{"type":"*/*","json":{"format":"byte","type":"string"}}}}]'],
    ["POST /pets", '[{"path":"/pets","request":{"type":"application/json","json":{"$ref":"Pet"}},"replies":{"200":{"type":"*/*","json":{"$ref":"Pet"}}}}]'],
    ["GET /unsaid", '[{"path":"/unsaid","replies":{"200":{}}}]'],
    ["GET /flags/{on}", '[{"path":"/flags/{on}","replies":{"200":{"type":"application/json","json":{"type":"boolean"}}}}]'],
    ["GET /pdf", '[{"path":"/pdf","replies":{"200":{"type":"application/pdf"}}}]'],
    ["POST /photos", '[{"path":"/photos","request":{"type":"application/json","json":{"$ref":"Photo"}},"replies":{"204":{}}}]'],
    ["GET /files/{id}", '[{"path":"/files/{id}","replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}},{"path":"/files/{id}#link","replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}}]'],
    ["PUT /files/{id}/content", '[{"path":"/files/{id}/content","request":{"type":"image/png"},"replies":{"204":{}}}]'],
    ["GET /users/me", '[{"path":"/users/me","replies":{"204":{}}}]'],
    ["GET /users/{id}/posts", '[{"path":"/users/{id}/posts","replies":{"200":{"type":"application/json","json":{"$ref":"Task"}}}}]'],
    ["GET /batch/{ids}", '[{"path":"/batch/{ids}","replies":{"204":{}}}]'],
    ["GET /map/{at}", '[{"path":"/map/{at}","replies":{"204":{}}}]'],
    ["POST /chat", '[{"path":"/chat","request":{"type":"application/json","json":{"properties":{"stream":{"type":"boolean"},"voice":{"anyOf":[{"type":"string"},{"enum":["alloy","echo"],"type":"string"}]}}}},"replies":{"200":{"type":"application/json","json":{"$ref":"Task"},"stream":{"type":"text/event-stream","item":{"type":"number"}}}}}]'],
  ],
  schemas: [
    ["Task", '{"required":["id","title"],"properties":{"id":{"format":"int64","type":"integer"},"title":{"type":"string"},"rank":{"default":0,"type":"number"}}}'],
    ["Invalid", '{"required":["field"],"properties":{"field":{"type":"string"}}}'],
    ["TaskIn", '{"required":["title"],"properties":{"title":{"type":"string"},"status":{"default":"open","$ref":"Status"},"due":{"anyOf":[{"format":"date-time","type":"string"},{"type":"null"}]},"day":{"format":"date","type":"string"},"size":{"format":"int64","type":"integer"}}}'],
    ["Status", '{"enum":["open","done"],"type":"string"}'],
    ["Pet", '{"required":["kind"],"properties":{"kind":{"type":"string"},"name":{"type":"string"}}}'],
    ["Photo", '{"properties":{"title":{"type":"string"},"image":true}}'],
  ],
};
