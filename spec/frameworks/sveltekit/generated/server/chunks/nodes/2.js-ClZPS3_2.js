export { _ as universal } from '../entries/pages/_page.js-jn21F41_.js';
import 'node:buffer';
import 'node:stream';
import 'node:net';

const index = 2;
let component_cache;
const component = async () => component_cache ??= (await import('../entries/pages/_page.svelte.js-lNPwB-D2.js')).default;
const universal_id = "src/routes/+page.js";
const imports = ["_app/immutable/nodes/2.DTXTNn-d.js","_app/immutable/chunks/Beyxhl85.js","_app/immutable/chunks/BwYRQXTh.js","_app/immutable/chunks/rC5G_Wml.js","_app/immutable/chunks/COblciOo.js"];
const stylesheets = [];
const fonts = [];

export { component, fonts, imports, index, stylesheets, universal_id };
//# sourceMappingURL=2.js-ClZPS3_2.js.map
