import { BROWSER_FLAGS, onPath } from './programs.js';

/** `chromium` is Playwright's, from whichever install the caller has. */
export async function withPage(chromium, use) {
  const browser = await chromium.launch({ executablePath: onPath('chromium'), args: BROWSER_FLAGS });
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}
