name: Site

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # Naming the shell turns on pipefail, so that a failed check is not hidden by tee.
    shell: bash

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: requirements.lock
      - uses: quarto-dev/quarto-actions/setup@v2
        with:
          version: 1.10.18
      - run: make lint
      - name: Check for drift
        run: .venv/bin/epicore check --markdown | tee -a "$GITHUB_STEP_SUMMARY"
      - run: make test
      - run: make site RENDERER=quarto
        env:
          # The handout prints this. Set the repository variable for a custom domain.
          EPICORE_SITE_URL: ${{ vars.EPICORE_SITE_URL || format('https://{0}.github.io/{1}', github.repository_owner, github.event.repository.name) }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: _site

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
