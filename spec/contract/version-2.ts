// Written by `awaitpoint generate`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
import type { conform } from "awaitpoint/contract";

/** The document's schemas, for `conform` and `mock`. Each is JSON, which is parsed when it is first needed. */
export const contract: Parameters<typeof conform>[0] = {
  version: 2,
  base: "http://127.0.0.1:1",
  operations: [
    ["GET /pets", '[{"path":"/pets","parameters":[{"name":"state","in":"query","required":true,"schema":{"$ref":"State"}}],"replies":{"200":{"content":[{"types":["application/json"],"schema":{"type":"array","items":{"$ref":"Pet"}},"example":[],"examples":{"none":[],"one":[{"kind":"dog","name":"Rex","bark":"woof"}]}}],"headers":[{"name":"x-total","in":"header","required":true,"schema":{"type":"integer"}}]}}}]'],
    ["POST /pets", '[{"path":"/pets","request":{"content":[{"types":["application/json"],"schema":{"$ref":"Pet"}}],"required":true},"replies":{"204":{}}}]'],
    ["POST /orders", '[{"path":"/orders","request":{"content":[{"types":["application/json"],"schema":{"$ref":"Order"}}],"required":true},"replies":{"201":{"content":[{"types":["application/json"],"schema":{"$ref":"Order"}}]}}}]'],
    ["POST /visits", '[{"path":"/visits","request":{"content":[{"types":["application/x-www-form-urlencoded"],"schema":{"type":"object","required":["day"],"properties":{"day":{"type":"string","format":"date"}}}}]},"replies":{"204":{}}}]'],
    ["GET /shape", '[{"path":"/shape","replies":{"200":{"content":[{"types":["application/json"],"schema":{"$ref":"Shape"}}]}}}]'],
    ["GET /odd", '[{"path":"/odd","replies":{"200":{"content":[{"types":["application/json"],"schema":{"type":"object","required":["floor","labels"],"properties":{"floor":{"anyOf":[{"oneOf":[{"type":"string"},{"type":"integer"}]},{"type":"null"}]},"labels":{"type":"object","additionalProperties":{"type":"string"}}}}}]}}}]'],
    ["GET /photo", '[{"path":"/photo","replies":{"200":{"content":[{"types":["image/png"]}]}}}]'],
    ["GET /rows", '[{"path":"/rows","replies":{"200":{"content":[{"types":["application/x-ndjson"],"item":{"anyOf":[{"$ref":"Square"},{"type":"array","items":{"$ref":"Square"}}]}}]}}}]'],
    ["GET /feed", '[{"path":"/feed","replies":{"200":{"content":[{"types":["text/event-stream"],"events":[{"names":["joined"],"data":{"type":"object","required":["user"],"properties":{"user":{"type":"string"}}}},{"names":["left"],"data":{"type":"integer"}}]}]}}}]'],
    ["GET /chat", '[{"path":"/chat","replies":{"200":{"content":[{"types":["text/event-stream"],"events":[{"names":["word"],"data":{"type":"string"}},{"names":["usage"],"data":{"type":"integer"}}]}]}}}]'],
  ],
  schemas: [
    ["Pet", '{"type":"object","required":["kind","name"],"anyOf":[{"$ref":"Cat"},{"$ref":"Dog"}],"properties":{"kind":{"type":"string"},"name":{"type":"string"}},"discriminator":{"property":"kind","tags":[["cat"],["dog"]]}}'],
    ["Cat", '{"required":["lives"],"allOf":[{"$ref":"Pet"},{"required":["kind"],"properties":{"kind":{"enum":["cat"]}}}],"properties":{"lives":{"type":"integer"}}}'],
    ["Dog", '{"required":["bark"],"allOf":[{"$ref":"Pet"},{"required":["kind"],"properties":{"kind":{"enum":["dog"]}}}],"properties":{"bark":{"type":"string"}}}'],
    ["State", '{"type":"string","enum":["here","away"]}'],
    ["Order", '{"type":"object","required":["id","count","size"],"properties":{"id":{"type":"integer","readOnly":true},"count":{"type":"integer","minimum":1},"size":{"type":"string","enum":["small","large"],"default":"small","hasDefault":true}}}'],
    ["Shape", '{"anyOf":[{"$ref":"Square","allOf":[{"required":["is"],"properties":{"is":{"enum":["Square"]}}}]},{"$ref":"Circle","allOf":[{"required":["is"],"properties":{"is":{"enum":["Circle"]}}}]}],"discriminator":{"property":"is","tags":[["Square"],["Circle"]]}}'],
    ["Square", '{"type":"object","required":["is","side"],"properties":{"is":{"type":"string"},"side":{"type":"number"}}}'],
    ["Circle", '{"type":"object","required":["is","radius"],"properties":{"is":{"type":"string"},"radius":{"type":"number"}}}'],
  ],
};
