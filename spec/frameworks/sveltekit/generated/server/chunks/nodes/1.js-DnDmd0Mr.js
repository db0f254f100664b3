const index = 1;
let component_cache;
const component = async () => component_cache ??= (await import('../entries/fallbacks/error.svelte.js-Cps6lOqP.js')).default;
const imports = ["_app/immutable/nodes/1.DjwU2q4F.js","_app/immutable/chunks/Beyxhl85.js","_app/immutable/chunks/BwYRQXTh.js","_app/immutable/chunks/COblciOo.js","_app/immutable/chunks/B7g91yrA.js","_app/immutable/chunks/rC5G_Wml.js","_app/immutable/chunks/CpLJ8ETa.js"];
const stylesheets = [];
const fonts = [];

export { component, fonts, imports, index, stylesheets };
//# sourceMappingURL=1.js-DnDmd0Mr.js.map
