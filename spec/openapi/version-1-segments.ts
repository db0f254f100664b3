// Written by `awaitpoint generate`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
import { defineClient, type CreateClient } from "awaitpoint/openapi";

export interface paths {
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
        200: {
          headers: { [name: string]: unknown };
          content: {
            "application/json": number;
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
}

export interface components {
  schemas: never;
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}

export interface operations {}

/** The paths as the client spells them. */
interface routes {
  "/Calls/{Sid}": {
    get: paths["/Calls/{Sid}.json"]["get"];
  };
  "/Calls/{Sid}.json": {
    get: paths["/Calls/{Sid}.json"]["get"];
  };
  "~segments": {
    "": "Calls";
    "/Calls": "{Sid}" | "{Sid}.json";
  };
}

/**
 * Calls
 * Takes `(base?, options?)`. The base defaults to the document's first server.
 */
export const createClient: CreateClient<routes> = /* @__PURE__ */ defineClient({
  version: 1,
  defaults: {
    GET: {"extension":".json","accept":"application/json"},
  },
});
