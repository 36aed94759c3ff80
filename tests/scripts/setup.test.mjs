// The set-up on machines that are made of mock commands, so that nothing is installed.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const REAL = [
  "bash",
  "cat",
  "chmod",
  "cp",
  "dirname",
  "env",
  "find",
  "ln",
  "ls",
  "mkdir",
  "nice",
  "rm",
  "sed",
  "touch",
];

/** A Rust of this version, which has the target once the file `target` exists. */
const rustc = (version) => `
  [ -f "$HOME/target" ] && mkdir -p "$HOME/rust/lib/rustlib/wasm32-unknown-unknown"
  if [ "$1" = --version ]; then echo "rustc ${version} (mock)"; else echo "$HOME/rust"; fi`;

/** A machine that has all that the build needs. */
const READY = {
  id: "echo 0",
  true: "",
  cc: "",
  curl: "",
  cargo: "",
  npm: "",
  node: "echo v22.0.0",
  trunk: "echo trunk 0.21.14",
  rustc: `touch "$HOME/target"; ${rustc("1.95.0")}`,
};

/** Runs a command with the tools, on a machine with these commands. Each logs its calls. */
function setUp(commands, { script = "scripts/with-tools.sh", command = "true" } = {}) {
  const home = mkdtempSync(join(tmpdir(), "number-tricks-"));
  const bin = join(home, "bin");
  mkdirSync(bin);
  for (const name of REAL.filter((name) => !(name in commands)))
    symlinkSync(execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(), join(bin, name));
  for (const [name, script] of Object.entries(commands).filter(([, script]) => script !== undefined)) {
    writeFileSync(join(bin, name), `#!/bin/sh\necho "${name} $*" >>"$HOME/log"\n${script}\n`, { mode: 0o755 });
  }
  writeFileSync(join(home, "log"), "");
  const options = { env: { HOME: home, PATH: bin }, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(script, ["bash", "-c", command], options);
  const log = readFileSync(join(home, "log"), "utf8");
  rmSync(home, { recursive: true });
  return { status, stdout, stderr, log };
}

function assertStops(result, command) {
  assert.equal(result.status, 1, result.stderr);
  assert.match(result.stderr, new RegExp(`Run this, and then try again:\n\n  ${command.source}.*\n\n$`));
  assert.doesNotMatch(result.log, /^(cargo|npm) install/m, "it stops before the long work");
}

test("a machine that has everything installs nothing and says nothing", () => {
  const { status, stderr, log } = setUp(READY);
  assert.deepEqual([status, stderr], [0, ""]);
  assert.doesNotMatch(log, /\b(install|ci)\b/);
});

test("Debian's Rust is never installed at the cost of the user's packages", () => {
  const apt = `case "$*" in update*) ;; *--no-remove*) exit 100 ;; *) echo REMOVED >>"$HOME/log" ;; esac`;
  const debian = { ...READY, rustc: rustc("1.63.0"), "apt-get": apt, "apt-cache": "echo 'Candidate: 1.96.0'" };
  const result = setUp(debian);
  assertStops(result, /curl .*sh\.rustup\.rs/);
  assert.doesNotMatch(result.log, /REMOVED/);

  const withOfflineRustup = setUp({ ...debian, rustc: rustc("1.95.0"), rustup: "exit 1" });
  assertStops(withOfflineRustup, /rustup target add wasm32-unknown-unknown/);
  assert.doesNotMatch(withOfflineRustup.log, /REMOVED/);
});

for (const folder of ["deps", "build/std/0123abcd/out"])
  test(`where rustup cannot download the target, it is built from Debian's Rust, and found in ${folder}`, () => {
    const cargo = `[ "$1" = new ] && mkdir -p "$HOME/.cache/number-tricks/std" && exit
    made=out/wasm32-unknown-unknown/release/${folder}; mkdir -p $made; cd $made; touch libstd.rlib libstd.rmeta libempty.rlib`;
    const apt = { "apt-get": "echo 'W: a warning' >&2", "apt-cache": "echo 'Candidate: 1.96.0'" };
    // With a mock `ln`, the mocks are not replaced by links to this machine's /usr/bin.
    const machine = { ...READY, ...apt, cargo, ln: "", rustc: rustc("1.96.0"), rustup: "echo error >&2; exit 1" };
    const command = "echo $CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS; ls ~/.cache/*/sysroot/lib/rustlib/*/lib";
    const { stdout, stderr, log } = setUp(machine, { command });
    assert.match(stdout, /--sysroot .*number-tricks\/sysroot\nlibstd.rlib\nlibstd.rmeta\n$/, stderr);
    assert.match(log, /apt-get install .*--no-remove .*rustc-web[^]*cargo build .*-Zbuild-std/);
    assert.doesNotMatch(stderr, /error|warning/);
  });

test("without rustup, Ubuntu and macOS stop with the command that installs it", () => {
  const bare = { ...READY, rustc: undefined, cargo: undefined };
  const ubuntu = setUp({ ...bare, "apt-get": "", "apt-cache": "" });
  assertStops(ubuntu, /curl .*sh\.rustup\.rs/);
  assert.doesNotMatch(ubuntu.log, /apt-get install/);
  assertStops(setUp({ ...bare, brew: "" }), /curl .*sh\.rustup\.rs/);
});

test("rustup adds the target, but is not made to change the user's toolchain", () => {
  const rustup = `touch "$HOME/target"`;
  const added = setUp({ ...READY, rustup, rustc: rustc("1.95.0") });
  assert.equal(added.status, 0, added.stderr);
  assert.match(added.log, /rustup target add wasm32-unknown-unknown/);
  for (const stale of [rustc("1.75.0"), "exit 1"]) {
    const result = setUp({ ...READY, rustup, rustc: stale });
    assertStops(result, /rustup update stable/);
    assert.doesNotMatch(result.log, /^rustup/m);
  }
});

for (const version of ["v12.22.9", "v18.19.0"]) {
  test(`Node ${version} gets a newer one beside it`, () => {
    const npm = `bin="$3/node_modules/.bin"; mkdir -p "$bin"
      printf '#!/bin/sh\\necho v22.1.0' >"$bin/node"; chmod +x "$bin/node"`;
    const { stdout, stderr } = setUp({ ...READY, node: `echo ${version}`, npm }, { command: "node --version" });
    assert.equal(stdout, "v22.1.0\n", stderr);
  });
}

test("where npm cannot supply Node, it stops with npm's reason and a command", () => {
  const { status, stderr } = setUp({ ...READY, node: "echo v18.19.0", npm: "echo no such platform; exit 1" });
  assert.equal(status, 1);
  assert.match(stderr, /no such platform\nerror: Node 20 or later is needed.\nRun this/);
});

test("Trunk is built without the code that GCC 16 rejects, and in place of an old one", () => {
  const { log } = setUp({ ...READY, trunk: "echo trunk 0.17.5", cargo: `echo "$CFLAGS" >>"$HOME/log"` });
  assert.match(log, /cargo install .*--locked trunk@.*\n.*NOT_SUPPORT_AVX512VNNI .*NOT_SUPPORT_VPCLMULQDQ/);
});

test("micromamba supplies Trunk, and where it fails Trunk is compiled", () => {
  const micromamba = `mkdir -p "$4/bin"; printf '#!/bin/sh\\necho trunk 0.21.14' >"$4/bin/trunk"; chmod +x "$4/bin/trunk"`;
  const fetched = setUp({ ...READY, trunk: undefined, micromamba }, { command: "trunk --version" });
  assert.equal(fetched.stdout, "trunk 0.21.14\n", fetched.stderr);
  assert.doesNotMatch(fetched.log, /cargo install/);

  const compiled = setUp({ ...READY, trunk: undefined, micromamba: "echo error >&2; exit 1" });
  assert.match(compiled.log, /cargo install .*trunk@/);
  assert.doesNotMatch(compiled.stderr, /error/);
});

test("the build compiles the page beside the tools, and stops if either fails", () => {
  const build = (commands) => setUp({ ...READY, ...commands }, { script: "scripts/build.sh" });
  assert.match(build({}).log, /^cargo build .*--profile web[^]*^trunk build .*--release/m);
  for (const failing of ["build", "install"]) {
    const { status, log } = build({ trunk: "echo trunk 0.17.5", cargo: `[ "$1" != ${failing} ]` });
    assert.equal(status, 1);
    assert.doesNotMatch(log, /^trunk build/m);
  }
});

test("dist/ gets a lean standard library where Rust has the options and the source, and else a note", () => {
  const library = "$HOME/rust/lib/rustlib/src/rust/library";
  const rustup = `mkdir -p ${library}; touch ${library}/Cargo.toml`;
  const settings = "$CARGO_UNSTABLE_BUILD_STD $CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS";
  const cargo = `echo "with ${settings}" >>"$HOME/log"`;
  const build = (commands) => setUp({ ...READY, cargo, ...commands }, { script: "scripts/build.sh" });
  const lean = build({ rustup });
  assert.match(lean.log, /^with std,panic_abort .*-Cpanic=immediate-abort/m);
  assert.doesNotMatch(lean.stderr, /note/);
  const older = `case "$*" in *immediate-abort*) exit 1 ;; esac; ${READY.rustc}`;
  for (const { status, stderr, log } of [build({ rustup: "exit 1" }), build({ rustup, rustc: older })]) {
    assert.equal(status, 0, stderr);
    assert.match(stderr, /a tenth larger/);
    assert.doesNotMatch(log, /^with .*(std,|immediate-abort)/m);
  }
});
