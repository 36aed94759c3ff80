PORT ?= 8080
TOOLS := scripts/with-tools.sh
SOURCES := Cargo.toml Cargo.lock Trunk.toml index.html scripts/pack.mjs $(shell find src style public)

.PHONY: run dist test bench screenshots

run: dist
	@$(TOOLS) node scripts/serve.mjs $(PORT)

dist: dist/index.html

dist/index.html: $(SOURCES)
	@$(TOOLS) echo "Building the site (about three minutes the first time)"
	@$(TOOLS) trunk build --release --locked

test: dist
	@$(TOOLS) --test scripts/check.sh

bench: dist
	@$(TOOLS) cargo bench --quiet --bench cells
	@$(TOOLS) --test node benches/browser.mjs

screenshots: dist
	@$(TOOLS) --test node scripts/screenshots.mjs
