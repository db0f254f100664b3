const handle = ({ event, resolve }) => resolve(event, { filterSerializedResponseHeaders: (name) => name === "content-type" });

export { handle };
//# sourceMappingURL=hooks.server.js-DXeFMtZA.js.map
