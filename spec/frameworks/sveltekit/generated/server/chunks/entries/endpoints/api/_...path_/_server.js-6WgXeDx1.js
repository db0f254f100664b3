import { j as json } from '../../../../chunks/utils.js-BpUZDIS9.js';
import '../../../../chunks/utils2.js-ejsMtG81.js';

let count = 0;
function GET({ params: { path } }) {
  if (path === "empty") return new Response(null, { status: 204 });
  return json({ path, count: ++count }, { status: path === "missing" ? 404 : 200 });
}

export { GET };
//# sourceMappingURL=_server.js-6WgXeDx1.js.map
