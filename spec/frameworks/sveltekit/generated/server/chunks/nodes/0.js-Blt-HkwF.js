const index = 0;
let component_cache;
const component = async () => component_cache ??= (await import('../entries/fallbacks/layout.svelte.js-ykxhj4_v.js')).default;
const imports = ["_app/immutable/nodes/0.Cbumi1wb.js","_app/immutable/chunks/Beyxhl85.js","_app/immutable/chunks/BwYRQXTh.js","_app/immutable/chunks/18ZlWY64.js"];
const stylesheets = [];
const fonts = [];

export { component, fonts, imports, index, stylesheets };
//# sourceMappingURL=0.js-Blt-HkwF.js.map
