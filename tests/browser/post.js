// A blog post that has the app in its frames.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes a page whose origin differs from the app's, and gives its address. */
export function publish(site, html, name = "post.html") {
  writeFileSync(join(site.root, name), `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`);
  return site.server.url.replace("localhost", "127.0.0.1") + name;
}

/** Opens such a page. */
export const openPost = (page, site, html) => page.goto(publish(site, html));

export const frame = (source, attributes = 'width="700" height="500"') =>
  `<iframe src="${source}" style="border:0" ${attributes}></iframe>`;

/** Fingers on the screen. Each call gives the places of those that it is about, by their ids. */
export async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type) => (places) => {
    const touchPoints = Object.entries(places).map(([id, [x, y]]) => ({ id: Number(id), x, y }));
    return session.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
  return { press: send("touchStart"), move: send("touchMove"), lift: send("touchEnd") };
}
