PORT ?= 8080
TOOLS := scripts/with-tools.sh
# Folders are listed too, so that removing a file rebuilds the site.
SOURCES := Cargo.toml Cargo.lock Trunk.toml index.html package-lock.json scripts/pack.mjs scripts/setup/rust.sh \
  scripts/with-lean-std.sh $(shell find .cargo loader locales public scripts/pack src style)
ROOM := $(filter-out 0,$(LAN))
# Plain `trunk serve` writes to dist/ too, but only a release has this file.
RELEASE := dist/service-worker.js
QUICK := target/site/index.html
DIST_IS_CURRENT := $(and $(wildcard $(RELEASE)),$(if $(shell find $(SOURCES) -newer $(RELEASE) 2>/dev/null),,yes))
# A room's phones need the small download. On this computer, whichever build is ready sooner will do.
SITE := $(if $(ROOM)$(DIST_IS_CURRENT),$(RELEASE),$(QUICK))

.PHONY: run watch dist check test test-all test-rest browser-tests test-engines bench screenshots

run: $(SITE)
	@DIST=$(<D) $(TOOLS) node scripts/serve.mjs $(PORT) $(if $(ROOM),--lan)

watch:
	@$(TOOLS) trunk serve --dist target/watch --port $(PORT)

dist: $(RELEASE)

$(QUICK): $(SOURCES)
	@scripts/build.sh --quick

$(RELEASE): $(SOURCES)
	@scripts/build.sh

check:
	@$(TOOLS) --test scripts/check.sh $(CHECKS)

# The checks and the browser each leave a core idle at times, so they run side by side.
test: $(QUICK)
	@$(TOOLS) --test true
	@$(MAKE) --no-print-directory --jobs=2 check browser-tests

browser-tests: $(QUICK)
	@DIST=$(<D) $(TOOLS) --test npx playwright test --project=quick

# What `make test` leaves out. Most of dist/ compiles on one core, so the other runs the checks meanwhile.
test-rest:
	@$(TOOLS) --test true
	@$(MAKE) --no-print-directory --jobs=2 dist check CHECKS=--rest
	@$(TOOLS) --test npx playwright test --project=release

test-all: test
	@$(MAKE) --no-print-directory test-rest

test-engines: dist
	@$(TOOLS) scripts/test-engines.sh

bench: dist
	@$(TOOLS) cargo bench --quiet --bench cells
	@$(TOOLS) --test node benches/browser/start.mjs
	@$(TOOLS) --test node benches/browser/taps.mjs
	@$(TOOLS) --test node benches/browser/article.mjs
	@$(TOOLS) --test node benches/browser/embed.mjs

screenshots: dist
	@$(TOOLS) --test node scripts/screenshots.mjs
