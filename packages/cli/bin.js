#!/usr/bin/env node
// This file exists before the build does, so that a package manager can link it in a fresh clone.
import "./dist/bin.js";
