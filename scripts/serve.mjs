// usage: node scripts/serve.mjs PORT
import { serve } from "./static-server.mjs";

const port = Number(process.argv[2]);
try {
  const { url } = await serve("dist", { port });
  console.log(`Number tricks is running at ${url} (Ctrl+C stops it)`);
} catch (error) {
  const inUse = /** @type {NodeJS.ErrnoException} */ (error).code === "EADDRINUSE";
  console.error(
    inUse ? `Port ${port} is in use. Stop what uses it, or choose another: make run PORT=${port + 1}` : String(error),
  );
  process.exit(1);
}
