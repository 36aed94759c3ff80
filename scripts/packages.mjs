// Installs what package.json lists, unless that is done. Trunk runs this before each build, and so does with-tools.sh.
import { execSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";

const [LOCK, INSTALLED] = ["package-lock.json", "node_modules/.installed"];

if (!existsSync(INSTALLED) || !readFileSync(INSTALLED).equals(readFileSync(LOCK))) {
  console.error("Installing npm's packages (under a minute)");
  execSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", { stdio: ["ignore", "ignore", "inherit"] });
  copyFileSync(LOCK, INSTALLED);
}
