// Written by `awaitpoint generate`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
import { defineClient as $defineClient, defineOperations as $defineOperations, defineSecurity as $defineSecurity, type CreateClient as $CreateClient, type OperationOf as $OperationOf, type Security as $Security } from "awaitpoint/openapi";

export interface paths {
  "/tasks": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List tasks
     *
     * The newest come first.
     */
    get: {
      parameters: {
        query?: {
          author?: number | null;
          note?: string | null;
          status?: components["schemas"]["Status"];
          day?: (string & {}) | "YYYY-MM-DD";
          since?: string | globalThis.Date;
          page?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** A page */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": {
              results: Task[];
              more: boolean;
            };
          };
        };
      };
    };
    put?: never;
    /**
     * Create a task
     *
     * It starts open. *\/
     * ⁠@​deprecated is only a word here,   and so is ⁠@​see.
     */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": TaskInInput;
        };
      };
      responses: {
        /** The task */
        201: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
        };
        /** Invalid */
        422: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Invalid;
          };
        };
        /** Down */
        "5XX": {
          headers: { [name: string]: unknown };
          content: {
            "text/plain": string;
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
    query: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: {
        content: {
          "application/json": QueryTasksBody;
        };
      };
      responses: {
        /** A task */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
        };
      };
    };
  };
  "/tasks/{id}": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: number | bigint;
      };
      cookie?: never;
    };
    /** Read a task */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number | bigint;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** A task */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
        };
      };
    };
    put?: never;
    post?: never;
    /**
     * Remove a task
     * @deprecated
     */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number | bigint;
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
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
    copy: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number | bigint;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** A task */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
        };
      };
    };
  };
  "/old": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * The old list
     * @deprecated
     */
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
  "/login": {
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
      requestBody: {
        content: {
          "application/x-www-form-urlencoded": PostLoginBody;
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
          "multipart/form-data": PostUploadBody;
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
        /** Events */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "text/event-stream": string;
          };
          "~items": {
            "text/event-stream": Task;
          };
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
  "/export": {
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
        /** Lines */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/jsonl": string;
          };
          "~items": {
            "application/jsonl": Task;
          };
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
  "/api/Items": {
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
          "application/json": TaskInput;
          "text/json": TaskInput;
          "application/*+json": TaskInput;
        };
      };
      responses: {
        /** OK */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "text/plain": Task;
            "application/json": Task;
            "text/json": Task;
          };
          "~asked"?: "application/json";
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/report": {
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
        /** OK */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "*/*": globalThis.Uint8Array<globalThis.ArrayBuffer>;
          };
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
  "/pets": {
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
          "application/json": Pet;
        };
      };
      responses: {
        /** OK */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "*/*": Pet;
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/unsaid": {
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
        200: {
          headers: { [name: string]: unknown };
          content: { "*/*": unknown };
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
  "/flags/{on}": {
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
          on: boolean;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": boolean;
          };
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
  "/pdf": {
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
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/pdf": string;
          };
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
  "/photos": {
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
          "application/json": PhotoInput;
          "application/x-www-form-urlencoded": PhotoInput;
          "multipart/form-data": PhotoInput;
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
  "/files/{id}": {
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
        /** A task */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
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
  "/files/{id}#link": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query: {
          fields: string;
        };
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** A task */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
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
  "/files/{id}/content": {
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
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: {
        content: {
          "image/png": $File;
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
  "/users/me": {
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
  "/users/{id}/posts": {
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
        /** A task */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
          };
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
  "/batch/{ids}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get: {
      parameters: {
        query?: never;
        header?: {
          "X-Mode"?: "fast" | "slow";
          "X-Tags"?: string[];
        };
        path: {
          ids: number[];
        };
        cookie?: {
          session?: string;
        };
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
          at: {
            x?: number;
          };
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
  "/chat": {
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
          "application/json": PostChatBody;
        };
      };
      responses: {
        /** OK */
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": Task;
            "text/event-stream": number;
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}

export interface components {
  schemas: {
    Status: "open" | "done";
    TaskIn: TaskIn;
    Task: Task;
    Invalid: Invalid;
    Photo: Photo;
    Pet: Pet;
    Cat: Cat;
    Dog: Dog;
    Date: {
      year?: number;
    };
    "page.Result[Date]": components["schemas"]["Date"][];
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}

export interface operations {}

export type Status = components["schemas"]["Status"];

export type TaskIn = {
  title: string;
  /** @default "open" */
  status: components["schemas"]["Status"];
  /** When it must be done. */
  due?: string | null;
  /** Format: date */
  day?: string;
  /** Format: int64 */
  size?: number;
};

export type Task = {
  /** Format: int64 */
  id: number;
  title: string;
  /** @default 0 */
  rank: number;
};

export type Invalid = {
  field: string;
};

export type Photo = {
  title?: string;
  /** Format: binary */
  image?: string;
};

export type Pet = (Cat | Dog) & {
  kind: string;
  name?: string;
};

export type Cat = {
  kind: string;
  name?: string;
} & {
  lives: number;
} & {
  kind: "cat";
};

export type Dog = {
  kind: string;
  name?: string;
} & {
  barks?: boolean;
} & {
  kind: "dog";
};

export type Date = components["schemas"]["Date"];

export type PageResultDate = components["schemas"]["page.Result[Date]"];

export type TaskInInput = {
  title: string;
  /** @default "open" */
  status?: components["schemas"]["Status"];
  /** When it must be done. */
  due?: string | globalThis.Date | null;
  /** Format: date */
  day?: (string & {}) | "YYYY-MM-DD";
  /** Format: int64 */
  size?: number | bigint;
};

export type TaskInput = {
  /** Format: int64 */
  id: number | bigint;
  title: string;
  /** @default 0 */
  rank?: number;
};

export type PhotoInput = {
  title?: string;
  /** Format: binary */
  image?: $File;
};

export const StatusValues = ["open", "done"] as const;

export type QueryTasksBody = {
  text?: string;
};

export type PostLoginBody = {
  username: string;
  stay?: boolean;
};

export type PostUploadBody = {
  file: $File;
  note?: string;
};

export type PostChatBody = {
  stream?: boolean;
  voice?: (string & {}) | "alloy" | "echo";
};

/** A Blob, bytes or a stream, or on React Native a `{ uri, name, type }`. */
export type $File = globalThis.Blob | globalThis.ArrayBuffer | globalThis.ArrayBufferView | globalThis.ReadableStream<globalThis.Uint8Array> | globalThis.AsyncIterable<globalThis.Uint8Array | string> | { uri: string; name: string; type: string };

export type $Variant<Op extends { parameters: { query?: unknown }; requestBody?: unknown }, Keys> = globalThis.Omit<Op, "parameters" | "requestBody"> & {
  parameters: globalThis.Omit<Op["parameters"], "query"> & { query?: Keys & ([Op["parameters"]["query"] & {}] extends [never] ? unknown : globalThis.Partial<Op["parameters"]["query"] & {}>) };
  requestBody?: Op["requestBody"];
};

/** The paths as the client spells them. */
export interface routes {
  "/tasks": {
    get: paths["/tasks"]["get"];
    post: paths["/tasks"]["post"];
    query: paths["/tasks"]["query"];
  };
  "/tasks/{id}": {
    get: paths["/tasks/{id}"]["get"];
    delete: paths["/tasks/{id}"]["delete"];
    copy: paths["/tasks/{id}"]["copy"];
    "~methods": "copy";
  };
  "/old": {
    get: paths["/old"]["get"];
  };
  "/login": {
    post: paths["/login"]["post"];
  };
  "/upload": {
    post: paths["/upload"]["post"];
  };
  "/feed": {
    get: paths["/feed"]["get"];
  };
  "/export": {
    get: paths["/export"]["get"];
  };
  "/api/Items": {
    post: paths["/api/Items"]["post"];
  };
  "/report": {
    get: paths["/report"]["get"];
  };
  "/pets": {
    post: paths["/pets"]["post"];
  };
  "/unsaid": {
    get: paths["/unsaid"]["get"];
  };
  "/flags/{on}": {
    get: paths["/flags/{on}"]["get"];
  };
  "/pdf": {
    get: paths["/pdf"]["get"];
  };
  "/photos": {
    post: paths["/photos"]["post"];
  };
  "/files/{id}": {
    get: paths["/files/{id}"]["get"] | $Variant<paths["/files/{id}#link"]["get"], {  }>;
  };
  "/files/{id}/content": {
    put: paths["/files/{id}/content"]["put"];
  };
  "/users/me": {
    get: paths["/users/me"]["get"];
  };
  "/users/{id}/posts": {
    get: paths["/users/{id}/posts"]["get"];
  };
  "/batch/{ids}": {
    get: paths["/batch/{ids}"]["get"];
  };
  "/map/{at}": {
    get: paths["/map/{at}"]["get"];
  };
  "/chat": {
    post: paths["/chat"]["post"];
  };
  "~segments": {
    "": "tasks" | "old" | "login" | "upload" | "feed" | "export" | "api" | "report" | "pets" | "unsaid" | "flags" | "pdf" | "photos" | "files" | "users" | "batch" | "map" | "chat";
    "/tasks": "{id}";
    "/api": "Items";
    "/flags": "{on}";
    "/files": "{id}";
    "/files/{id}": "content";
    "/users": "me" | "{id}";
    "/users/{id}": "posts";
    "/batch": "{ids}";
    "/map": "{at}";
  };
  "~tree": {
    "": typeof $Place0;
    "/tasks": typeof $Place1;
    "/tasks/{id}": typeof $Place2;
    "/old": typeof $Place3;
    "/login": typeof $Place4;
    "/upload": typeof $Place5;
    "/feed": typeof $Place6;
    "/export": typeof $Place7;
    "/api": typeof $Place8;
    "/api/Items": typeof $Place9;
    "/report": typeof $Place10;
    "/pets": typeof $Place11;
    "/unsaid": typeof $Place12;
    "/flags/{on}": typeof $Place14;
    "/pdf": typeof $Place15;
    "/photos": typeof $Place16;
    "/files/{id}": typeof $Place18;
    "/files/{id}/content": typeof $Place19;
    "/users": typeof $Place20;
    "/users/me": typeof $Place21;
    "/users/{id}": typeof $Place22;
    "/users/{id}/posts": typeof $Place23;
    "/batch/{ids}": typeof $Place25;
    "/map/{at}": typeof $Place27;
    "/chat": typeof $Place28;
  };
}

declare abstract class $Place0 {
  /**
   * - `GET /tasks` List tasks
   * - `POST /tasks` Create a task
   * - `QUERY /tasks`
   */
  static readonly tasks: unknown;
  /**
   * - `GET /old` The old list
   * @deprecated
   */
  static readonly old: unknown;
  /** - `POST /login` */
  static readonly login: unknown;
  /** - `POST /upload` */
  static readonly upload: unknown;
  /** - `GET /feed` */
  static readonly feed: unknown;
  /** - `GET /export` */
  static readonly export: unknown;
  /** - `POST /api/Items` */
  static readonly api: unknown;
  /** - `GET /report` */
  static readonly report: unknown;
  /** - `POST /pets` */
  static readonly pets: unknown;
  /** - `GET /unsaid` */
  static readonly unsaid: unknown;
  /** - `GET /flags/{on}` */
  static readonly flags: unknown;
  /** - `GET /pdf` */
  static readonly pdf: unknown;
  /** - `POST /photos` */
  static readonly photos: unknown;
  /**
   * - `GET /files/{id}`
   * - `GET /files/{id}#link`
   */
  static readonly files: unknown;
  /** - `GET /users/me` */
  static readonly users: unknown;
  /** - `GET /batch/{ids}` */
  static readonly batch: unknown;
  /** - `GET /map/{at}` */
  static readonly map: unknown;
  /** - `POST /chat` */
  static readonly chat: unknown;
}
declare abstract class $Place1 {
  /**
   * Create a task
   *
   * It starts open. *\/
   * ⁠@​deprecated is only a word here,   and so is ⁠@​see.
   *
   * Replies with `Task`.
   *
   * `POST /tasks`
   */
  static readonly post: (this: never) => unknown;
  /** Create a task */
  readonly _POST: unknown;
  /**
   * List tasks
   *
   * The newest come first.
   *
   * `GET /tasks`
   */
  static readonly get: (this: never) => unknown;
  /** List tasks */
  readonly _GET: unknown;
}
declare abstract class $Place2 {
  /**
   * Remove a task
   *
   * `DELETE /tasks/{id}`
   * @deprecated
   */
  static readonly delete: (this: never) => unknown;
  /**
   * Remove a task
   * @deprecated
   */
  readonly _DELETE: unknown;
  /**
   * Read a task
   *
   * Replies with `Task`.
   *
   * `GET /tasks/{id}`
   */
  static readonly get: (this: never) => unknown;
  /** Read a task */
  readonly _GET: unknown;
}
declare abstract class $Place3 {
  /**
   * The old list
   *
   * `GET /old`
   * @deprecated
   */
  static readonly get: (this: never) => unknown;
  /**
   * The old list
   * @deprecated
   */
  readonly _GET: unknown;
}
declare abstract class $Place4 {
  /** `POST /login` */
  static readonly post: (this: never) => unknown;
  /** `POST /login` */
  readonly _POST: unknown;
}
declare abstract class $Place5 {
  /** `POST /upload` */
  static readonly post: (this: never) => unknown;
  /** `POST /upload` */
  readonly _POST: unknown;
}
declare abstract class $Place6 {
  /**
   * Replies with `string`.
   *
   * `GET /feed`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /feed` */
  readonly _GET: unknown;
}
declare abstract class $Place7 {
  /**
   * Replies with `string`.
   *
   * `GET /export`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /export` */
  readonly _GET: unknown;
}
declare abstract class $Place8 {
  /** - `POST /api/Items` */
  static readonly Items: unknown;
}
declare abstract class $Place9 {
  /**
   * Replies with `Task`.
   *
   * `POST /api/Items`
   */
  static readonly post: (this: never) => unknown;
  /** `POST /api/Items` */
  readonly _POST: unknown;
}
declare abstract class $Place10 {
  /**
   * Replies with `Uint8Array<ArrayBuffer>`.
   *
   * `GET /report`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /report` */
  readonly _GET: unknown;
}
declare abstract class $Place11 {
  /**
   * Replies with `Pet`.
   *
   * `POST /pets`
   */
  static readonly post: (this: never) => unknown;
  /** `POST /pets` */
  readonly _POST: unknown;
}
declare abstract class $Place12 {
  /** `GET /unsaid` */
  static readonly get: (this: never) => unknown;
  /** `GET /unsaid` */
  readonly _GET: unknown;
}
declare abstract class $Place14 {
  /**
   * Replies with `boolean`.
   *
   * `GET /flags/{on}`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /flags/{on}` */
  readonly _GET: unknown;
}
declare abstract class $Place15 {
  /**
   * Replies with `string`.
   *
   * `GET /pdf`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /pdf` */
  readonly _GET: unknown;
}
declare abstract class $Place16 {
  /** `POST /photos` */
  static readonly post: (this: never) => unknown;
  /** `POST /photos` */
  readonly _POST: unknown;
}
declare abstract class $Place18 {
  /** - `PUT /files/{id}/content` */
  static readonly content: unknown;
  /**
   * Replies with `Task`.
   *
   * `GET /files/{id}`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /files/{id}` */
  readonly _GET: unknown;
}
declare abstract class $Place19 {
  /** `PUT /files/{id}/content` */
  static readonly put: (this: never) => unknown;
  /** `PUT /files/{id}/content` */
  readonly _PUT: unknown;
}
declare abstract class $Place20 {
  /** - `GET /users/me` */
  static readonly me: unknown;
}
declare abstract class $Place21 {
  /** `GET /users/me` */
  static readonly get: (this: never) => unknown;
  /** `GET /users/me` */
  readonly _GET: unknown;
}
declare abstract class $Place22 {
  /** - `GET /users/{id}/posts` */
  static readonly posts: unknown;
}
declare abstract class $Place23 {
  /**
   * Replies with `Task`.
   *
   * `GET /users/{id}/posts`
   */
  static readonly get: (this: never) => unknown;
  /** `GET /users/{id}/posts` */
  readonly _GET: unknown;
}
declare abstract class $Place25 {
  /** `GET /batch/{ids}` */
  static readonly get: (this: never) => unknown;
  /** `GET /batch/{ids}` */
  readonly _GET: unknown;
}
declare abstract class $Place27 {
  /** `GET /map/{at}` */
  static readonly get: (this: never) => unknown;
  /** `GET /map/{at}` */
  readonly _GET: unknown;
}
declare abstract class $Place28 {
  /**
   * Replies with `Task | number`.
   *
   * `POST /chat`
   */
  static readonly post: (this: never) => unknown;
  /** `POST /chat` */
  readonly _POST: unknown;
}

/**
 * Habits
 *
 * Takes `(base?, options?)` or `(options)`. The base defaults to the document's first server.
 */
export const createClient: $CreateClient<routes> = /* @__PURE__ */ $defineClient({
  version: 3,
  base: "https://api.test",
  defaults: {
    GET: {"accept":"application/json"},
    QUERY: {"accept":"application/json"},
    COPY: {"accept":"application/json"},
    PUT: {"type":"image/png"},
  },
  operations: {
    "GET /tasks": {"empty":["note"]},
    "GET /old": {"accept":""},
    "GET /feed": {"accept":"text/event-stream, */*;q=0.8"},
    "GET /export": {"accept":"application/jsonl, */*;q=0.8"},
    "GET /report": {"accept":"","reads":"bytes"},
    "GET /unsaid": {"accept":""},
    "GET /flags/{}": {"reads":"json"},
    "GET /pdf": {"accept":"application/pdf, */*;q=0.8","reads":"bytes"},
    "GET /users/me": {"accept":""},
    "GET /batch/{}": {"placeholders":[["",false]],"accept":"","headerKeys":{"x-tags":"comma"}},
    "GET /map/{}": {"placeholders":[[";at=",true]],"accept":""},
    "POST /tasks": {"accept":"application/json"},
    "POST /login": {"type":"application/x-www-form-urlencoded"},
    "POST /upload": {"type":"multipart/form-data","formKeys":{"note":"jsonText"},"parts":{"note":"application/json"}},
    "POST /api/Items": {"accept":"application/json"},
    "POST /photos": {"files":true},
    "POST /chat": {"accept":"application/json, text/event-stream;q=0.9"},
  },
});

/** A node's method and path as the document spells them, such as `GET /users/{id}`. For metrics and traces. */
export const operationOf: $OperationOf = /* @__PURE__ */ $defineOperations([
  "GET /tasks",
  "POST /tasks",
  "QUERY /tasks",
  "GET /tasks/{id}",
  "DELETE /tasks/{id}",
  "COPY /tasks/{id}",
  "GET /old",
  "POST /login",
  "POST /upload",
  "GET /feed",
  "GET /export",
  "POST /api/Items",
  "GET /report",
  "POST /pets",
  "GET /unsaid",
  "GET /flags/{on}",
  "GET /pdf",
  "POST /photos",
  "GET /files/{id}",
  "GET /files/{id}#link",
  "PUT /files/{id}/content",
  "GET /users/me",
  "GET /users/{id}/posts",
  "GET /batch/{ids}",
  "GET /map/{at}",
  "POST /chat",
]);

/** A plugin that gives each operation the credentials that it asks for: `createClient()._USE(security({ … }))`. */
export const security: $Security<{ user: "token"; key: "key"; app: "client" }> = /* @__PURE__ */ $defineSecurity({
  schemes: {
    user: {"kind":"token"},
    key: {"kind":"key","in":"query","name":"k"},
    app: {"kind":"client","tokenUrl":"/token"},
  },
  requirements: [[["user"]],[],[["key"],["app"]]],
  operations: {
    "POST /login": 1,
    "GET /batch/{}": 2,
  },
});
