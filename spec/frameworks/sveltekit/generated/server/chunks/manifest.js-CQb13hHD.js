const manifest = (() => {
function __memo(fn) {
	let value;
	return () => value ??= (value = fn());
}

return {
	appDir: "_app",
	appPath: "_app",
	assets: new Set([]),
	mimeTypes: {},
	_: {
		client: {start:"_app/immutable/entry/start.Bms-OaYe.js",app:"_app/immutable/entry/app.DncZ3XYo.js",imports:["_app/immutable/entry/start.Bms-OaYe.js","_app/immutable/chunks/BwYRQXTh.js","_app/immutable/chunks/B7g91yrA.js","_app/immutable/chunks/rC5G_Wml.js","_app/immutable/chunks/CpLJ8ETa.js","_app/immutable/entry/app.DncZ3XYo.js","_app/immutable/chunks/BwYRQXTh.js","_app/immutable/chunks/CpLJ8ETa.js","_app/immutable/chunks/COblciOo.js","_app/immutable/chunks/Beyxhl85.js","_app/immutable/chunks/rC5G_Wml.js","_app/immutable/chunks/18ZlWY64.js"],stylesheets:[],fonts:[],uses_env_dynamic_public:false},
		nodes: [
			__memo(() => import('./nodes/0.js-Blt-HkwF.js')),
			__memo(() => import('./nodes/1.js-DnDmd0Mr.js')),
			__memo(() => import('./nodes/2.js-ClZPS3_2.js'))
		],
		remotes: {
			
		},
		routes: [
			{
				id: "/",
				pattern: /^\/$/,
				params: [],
				page: { layouts: [0,], errors: [1,], leaf: 2 },
				endpoint: null
			},
			{
				id: "/api/[...path]",
				pattern: /^\/api(?:\/([^]*))?\/?$/,
				params: [{"name":"path","optional":false,"rest":true,"chained":true}],
				page: null,
				endpoint: __memo(() => import('./entries/endpoints/api/_...path_/_server.js-6WgXeDx1.js'))
			}
		],
		prerendered_routes: new Set([]),
		matchers: async () => {
			
			return {  };
		},
		server_assets: {}
	}
}
})();

export { manifest as m };
//# sourceMappingURL=manifest.js-CQb13hHD.js.map
