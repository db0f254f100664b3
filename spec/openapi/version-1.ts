// Written by `awaitpoint generate`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
import { defineClient, type CreateClient } from "awaitpoint/openapi";

export interface paths {
  "/users": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post: operations["createUser"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/merge": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "application/merge-patch+json": {
            x?: number;
            y?: number;
          };
        };
      };
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    trace?: never;
  };
  "/either": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "application/merge-patch+json": {
            x?: number;
            y?: number;
          };
          "application/json-patch+json": {
            [key: string]: unknown;
          }[];
        };
      };
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    trace?: never;
  };
  "/form": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "application/x-www-form-urlencoded": {
            tags?: string[];
            ids?: string[];
            at?: {
              x?: number;
              y?: number;
            };
            meta?: {
              x?: number;
              y?: number;
            };
          };
        };
      };
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/upload": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "multipart/form-data": {
            title?: string;
            at?: {
              x?: number;
              y?: number;
            };
            /** Format: binary */
            file?: string;
          };
        };
      };
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/note": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "text/markdown": string;
        };
      };
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/image": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "image/png": string;
        };
      };
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/search": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: {
          repeat?: string[];
          comma?: string[];
          space?: string[];
          pipe?: string[];
          deep?: {
            x?: number;
            y?: number;
          };
          spread?: {
            x?: number;
            y?: number;
          };
          pairs?: {
            x?: number;
            y?: number;
          };
          filter?: {
            x?: number;
            y?: number;
          };
          link?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/sites/": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/sites/{id}/": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/sites/all": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/both": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/both/": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/chat?beta=true": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/bucket": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/bucket?acl": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/Calls.json": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/Calls/{Sid}.json": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          Sid: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/feed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/feed.json": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/files/{+path}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          path: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/v1/{name}:cancel": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          name: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/map/{at}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          at: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/private": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header: {
          "X-Tenant": string;
        };
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** Done */
        204: {
          headers: { [name: string]: unknown };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}

export interface components {
  schemas: {
    /** Zoë's kind of user. */
    User: {
      readonly id: number;
      name: string;
      password: string;
      /** @default "member" */
      role: "member" | "admin";
      note?: string | null;
    };
    Pet: (components["schemas"]["Cat"] | components["schemas"]["Dog"] & { kind: "Dog" }) & {
      kind: string;
    };
    Cat: {
      kind: string;
    } & {
      lives: number;
    } & { kind: "cat" };
    Dog: {
      barks: true;
    };
    Json: string | null | List1;
    Pair: [string, number];
    Free: {
      [key: string]: unknown;
    };
    Counts: {
      [key: string]: number;
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}

export interface operations {
  createUser: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/xml": string;
        "application/json": requests["User"];
      };
    };
    responses: {
      /** The user */
      201: {
        headers: { [name: string]: unknown };
        content: {
          "text/csv": string;
          "application/json": results["User"];
        };
      };
    };
  };
}

/** Schemas as a request has them, with no need for a readOnly or defaulted field. */
interface requests {
  /** Zoë's kind of user. */
  User: {
    readonly id?: number;
    name: string;
    password: string;
    /** @default "member" */
    role?: "member" | "admin";
    note?: string | null;
  };
}

/** Schemas as a result has them, without their writeOnly fields. */
interface results {
  /** Zoë's kind of user. */
  User: {
    readonly id: number;
    name: string;
    /** @default "member" */
    role: "member" | "admin";
    note?: string | null;
  };
}

interface List1 extends Array<components["schemas"]["Json"]> {}

type Variant<Op extends { parameters: { query?: unknown }; requestBody?: unknown }, Keys> = Omit<Op, "parameters" | "requestBody"> & {
  parameters: Omit<Op["parameters"], "query"> & { query?: Keys & ([NonNullable<Op["parameters"]["query"]>] extends [never] ? unknown : Partial<NonNullable<Op["parameters"]["query"]>>) };
  requestBody?: Op["requestBody"];
};

/** The paths as the client spells them. */
interface routes {
  "/users": {
    post: paths["/users"]["post"];
  };
  "/merge": {
    patch: paths["/merge"]["patch"];
  };
  "/either": {
    patch: paths["/either"]["patch"] & { "~headers": "content-type" };
  };
  "/form": {
    post: paths["/form"]["post"];
  };
  "/upload": {
    post: paths["/upload"]["post"];
  };
  "/note": {
    put: paths["/note"]["put"];
  };
  "/image": {
    put: paths["/image"]["put"];
  };
  "/search": {
    get: paths["/search"]["get"];
  };
  "/sites": {
    get: paths["/sites/"]["get"];
  };
  "/sites/": {
    get: paths["/sites/"]["get"];
  };
  "/sites/{id}": {
    get: paths["/sites/{id}/"]["get"];
  };
  "/sites/{id}/": {
    get: paths["/sites/{id}/"]["get"];
  };
  "/sites/all": {
    get: paths["/sites/all"]["get"];
  };
  "/both": {
    get: paths["/both"]["get"];
  };
  "/both/": {
    get: paths["/both/"]["get"];
  };
  "/chat": {
    post: paths["/chat?beta=true"]["post"];
  };
  "/bucket": {
    get: paths["/bucket"]["get"] | Variant<paths["/bucket?acl"]["get"], { acl?: string | number | boolean }>;
  };
  "/Calls": {
    get: paths["/Calls.json"]["get"];
  };
  "/Calls.json": {
    get: paths["/Calls.json"]["get"];
  };
  "/Calls/{Sid}": {
    get: paths["/Calls/{Sid}.json"]["get"];
  };
  "/Calls/{Sid}.json": {
    get: paths["/Calls/{Sid}.json"]["get"];
  };
  "/feed": {
    get: paths["/feed"]["get"];
  };
  "/feed.json": {
    get: paths["/feed.json"]["get"];
  };
  "/files/{path}": {
    get: paths["/files/{+path}"]["get"];
  };
  "/v1/{name}:cancel": {
    post: paths["/v1/{name}:cancel"]["post"];
  };
  "/map/{at}": {
    get: paths["/map/{at}"]["get"];
  };
  "/private": {
    get: paths["/private"]["get"] & { "~headers": "x-tenant" };
  };
}

/**
 * Wire
 * Takes `(base?, options?)`. The base defaults to the document's first server.
 */
export const createClient: CreateClient<routes, "content-type" | "x-tenant"> = /* @__PURE__ */ defineClient({
  version: 1,
  base: "https://eu.api.test/v1",
  defaults: {
    PATCH: {"type":"application/merge-patch+json"},
    PUT: {"type":"text/markdown"},
    GET: {"query":"comma"},
  },
  operations: {
    "POST /users": {"accept":"application/json, text/csv;q=0.9"},
    "POST /form": {"type":"application/x-www-form-urlencoded","formKeys":{"ids":"comma","at":"deep"}},
    "POST /upload": {"type":"multipart/form-data","parts":{"file":"image/png"}},
    "POST /chat": {"literal":"beta=true"},
    "POST /v1/{}:cancel": {"placeholders":["reserved"]},
    "PATCH /either": {"type":["application/merge-patch+json","application/json-patch+json"]},
    "PUT /image": {"type":"image/png"},
    "GET /search": {"queryKeys":{"repeat":"repeat","space":"space","pipe":"pipe","deep":"deep","spread":"spread","filter":"json"},"reserved":["link"]},
    "GET /sites": {"slash":true},
    "GET /sites/{}": {"slash":true},
    "GET /sites/all": {},
    "GET /both/": {},
    "GET /Calls": {"extension":".json"},
    "GET /Calls/{}": {"extension":".json"},
    "GET /files/{}": {"placeholders":["reserved"]},
    "GET /map/{}": {"placeholders":[";at="]},
  },
});
