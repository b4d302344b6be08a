#!/usr/bin/env node
const { loadCommand } = require('../dist/bundle/start.cjs');

loadCommand()
  .main(process.argv.slice(2))
  .then((code) => {
    process.exitCode = code;
  });
